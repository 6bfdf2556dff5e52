const LARGEST_MEGABYTES = 50;

/** The content of one of the user's files. One that is too large is refused unread. */
export async function fileBytes(file: File): Promise<Uint8Array<ArrayBuffer>> {
  const megabytes = Math.ceil(file.size / 1e6);
  if (megabytes > LARGEST_MEGABYTES) {
    throw new Error(
      `The file has ${megabytes} MB, and the page reads at most ${LARGEST_MEGABYTES} MB. Split it, or use the command line.`,
    );
  }
  return new Uint8Array(await file.arrayBuffer());
}

/** A file's name without its extension. */
export const bareName = (file: File | undefined): string => file?.name.replace(/\.\w+$/, "") ?? "";
