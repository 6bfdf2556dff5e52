import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Plugin } from "vite";

/** Makes the local server compress the wasm module, as static hosts do and Vite does not. */
export function compressWasm(): Plugin {
  const packed = new Map<string, Promise<Buffer>>();
  return {
    name: "compress-wasm",
    configurePreviewServer({ middlewares, config }) {
      middlewares.use((request, response, next) => {
        const path = request.url?.match(/assets\/[\w-]+\.wasm$/)?.[0];
        if (!path || !request.headers["accept-encoding"]?.includes("gzip")) return next();
        const file = join(config.root, config.build.outDir, path);
        const body = packed.get(path) ?? readFile(file).then(promisify(gzip));
        packed.set(path, body);
        const headers = {
          "content-type": "application/wasm",
          "content-encoding": "gzip",
          "cache-control": "max-age=31536000, immutable",
        };
        body.then(
          (bytes) => response.writeHead(200, headers).end(bytes),
          () => next(),
        );
      });
    },
  };
}
