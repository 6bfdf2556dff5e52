import address from "../../pkg/regraft_bg.wasm?url";
import { fetchBytes } from "./fetch";

/** The Rust library, downloaded and compiled once for both the page and the worker. */
export const wasmModule = fetchBytes(address).then((bytes) =>
  WebAssembly.compile(bytes).catch((cause) => {
    throw new Error(
      `This browser could not run the parser, which needs WebAssembly with SIMD (${cause})`,
    );
  }),
);
