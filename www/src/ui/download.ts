/** Saves `data` as a file on the user's device. */
export function download(name: string, data: string | Uint8Array | Blob, mime: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([data as BlobPart], { type: mime }));
  link.download = name;
  link.click();
  // The browser may not have started to read it yet.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
