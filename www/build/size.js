// Prints what a visitor downloads, and fails when a first visit is over its limit.

import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";

const CODE_TARGET = 600_000;
const FIRST_VISIT_LIMIT = 4_000_000;

// A first visit fetches at most what the service worker keeps at once.
const listed = JSON.parse(readFileSync("../dist/service-worker.js", "utf8").match(/\{.*\}/)[0]);
const eager = Object.keys(listed).filter((path) => listed[path].eager);
const sizeOf = (paths) =>
  paths.reduce((total, path) => total + gzipSync(readFileSync(`../dist/${path}`)).length, 0);
const kilobytes = (bytes) => `${Math.round(bytes / 1000)} KB`;

const parts = ["html", "css", "js", "wasm"].map((kind) => ({
  kind,
  size: sizeOf(eager.filter((path) => extname(path) === `.${kind}`)),
}));
const code = parts.reduce((total, { size }) => total + size, 0);
const firstVisit = sizeOf([...eager, "service-worker.js"]);

const list = parts.map(({ kind, size }) => `${kind} ${kilobytes(size)}`).join(", ");
const verdict = code > CODE_TARGET ? "MISSES" : "meets";
console.log(
  `Code, gzipped: ${kilobytes(code)} (${list}), which ${verdict} the target of ${kilobytes(CODE_TARGET)}`,
);
console.log(
  `First visit, with all that it keeps for offline use: ${kilobytes(firstVisit)} of ${kilobytes(FIRST_VISIT_LIMIT)} allowed`,
);
if (firstVisit > FIRST_VISIT_LIMIT) process.exit(1);
