import instantiate, * as library from "../../pkg/regraft.js";
import type { Address } from "./types.js";

const WASM_MAGIC = "\0asm";

let starting: Promise<unknown> | undefined;
let started = false;
let restarts = 0;

/** Reads a file from disk in Node.js, and from the network elsewhere. */
export async function read(address: Address): Promise<Uint8Array<ArrayBuffer>> {
  const isLocal = !/^(https?|data|blob):/.test(String(address));
  // Asked for by name at run time, so that bundlers for the browser do not look for it.
  const files = isLocal && globalThis.process?.getBuiltinModule?.("node:fs/promises");
  const isFileUrl = String(address).startsWith("file:");
  if (files) return new Uint8Array(await files.readFile(isFileUrl ? new URL(address) : address));
  const response = await fetch(address);
  if (!response.ok)
    throw new Error(`could not download ${address}: the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

export const readEnglish = () => read(new URL("./en_neural.regraft", import.meta.url));

/** Starts the library, once. After a failure, the next call tries again. */
export async function start(wasm?: Address): Promise<void> {
  starting ??= startFrom(wasm ?? new URL("./regraft.wasm", import.meta.url));
  try {
    await starting;
    started = true;
  } finally {
    if (!started) starting = undefined;
  }
}

async function startFrom(address: Address) {
  const bytes = await read(address);
  // A dev server answers an unknown address with its page.
  if (String.fromCharCode(...bytes.subarray(0, WASM_MAGIC.length)) !== WASM_MAGIC) {
    throw new Error(
      `${address} is not the file regraft.wasm: give load({ wasm, model }) its address`,
    );
  }
  await instantiate({ module_or_path: bytes });
}

/** Goes up when the library has lost all its objects. */
export const generation = (): number => restarts;

/** Calls the library. A trap leaves it unfit for use, so then it is started afresh. */
export function call<T>(work: () => T): T {
  if (!started) throw new Error("await load() before using the rest of regraft");
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof WebAssembly.RuntimeError)) throw cause;
    restarts++;
    library.__wbg_reset_state();
    throw new Error(
      "regraft ran out of memory or failed, and was restarted: try less text at once",
      { cause },
    );
  }
}
