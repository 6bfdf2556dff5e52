// Fails when the page's code, styles and wasm together outgrow their budget.

import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const BUDGET = 600_000;

const sizes = { ".html": 0, ".css": 0, ".js": 0, ".wasm": 0 };
for (const name of readdirSync("dist", { recursive: true })) {
  const kind = extname(name);
  if (kind in sizes) sizes[kind] += gzipSync(readFileSync(join("dist", name))).length;
}

const kilobytes = (bytes) => `${Math.round(bytes / 1000)} KB`;
const total = Object.values(sizes).reduce((sum, size) => sum + size);
const parts = Object.entries(sizes).map(([kind, size]) => `${kind.slice(1)} ${kilobytes(size)}`);
console.log(`Gzipped: ${parts.join(", ")}; ${kilobytes(total)} of ${kilobytes(BUDGET)} allowed`);
if (total > BUDGET) process.exit(1);
