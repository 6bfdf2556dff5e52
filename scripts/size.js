// Prints what a visitor downloads, and fails when a first visit is over its limit.

import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const CODE_TARGET = 600_000;
const FIRST_VISIT_LIMIT = 4_000_000;

const files = readdirSync("dist", { recursive: true });
const sum = (sizes) => sizes.reduce((total, size) => total + size, 0);
const gzipped = (name) => gzipSync(readFileSync(join("dist", name))).length;
const sizeOf = (kind) => sum(files.filter((name) => extname(name) === `.${kind}`).map(gzipped));
const kilobytes = (bytes) => `${Math.round(bytes / 1000)} KB`;

const parts = ["html", "css", "js", "wasm"].map((kind) => ({ kind, size: sizeOf(kind) }));
const code = sum(parts.map(({ size }) => size));
const firstVisit = code + sizeOf("woff2") + gzipped("models/en_ewt.regraft");

const list = parts.map(({ kind, size }) => `${kind} ${kilobytes(size)}`).join(", ");
const verdict = code > CODE_TARGET ? "MISSES" : "meets";
console.log(
  `Code, gzipped: ${kilobytes(code)} (${list}), which ${verdict} the target of ${kilobytes(CODE_TARGET)}`,
);
console.log(
  `First visit, at most: ${kilobytes(firstVisit)} of ${kilobytes(FIRST_VISIT_LIMIT)} allowed`,
);
if (firstVisit > FIRST_VISIT_LIMIT) process.exit(1);
