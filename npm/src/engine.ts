import instantiate from "../../www/pkg/regraft.js";

let starting: Promise<unknown> | undefined;
let started = false;

/** Reads a file from disk in Node.js, and from the network elsewhere. */
export async function read(url: URL): Promise<Uint8Array<ArrayBuffer>> {
  // Asked for by name at run time, so that bundlers for the browser do not look for it.
  const files =
    url.protocol === "file:" && globalThis.process?.getBuiltinModule?.("node:fs/promises");
  if (files) return new Uint8Array(await files.readFile(url));
  const response = await fetch(url);
  if (!response.ok)
    throw new Error(`could not download ${url}: the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

export const readEnglish = () => read(new URL("./en_neural.regraft", import.meta.url));

/** Starts the library, once. After a failure, the next call tries again. */
export async function start(): Promise<void> {
  starting ??= read(new URL("./regraft.wasm", import.meta.url)).then((bytes) =>
    instantiate({ module_or_path: bytes }),
  );
  try {
    await starting;
    started = true;
  } finally {
    if (!started) starting = undefined;
  }
}

export function checkStarted(): void {
  if (!started) throw new Error("await load() before using the rest of regraft");
}
