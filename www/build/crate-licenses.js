// Prints the licence notices of the Rust crates that are compiled into the wasm module.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const TARGET = "wasm32-unknown-unknown";

const cargo = (...args) =>
  execFileSync("cargo", [...args, "--locked", "--no-default-features"], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });

const tree = cargo(
  "tree",
  "--target",
  TARGET,
  "--edges",
  "normal,no-proc-macro",
  "--prefix",
  "none",
);
const linked = new Set(tree.match(/^\S+ v\S+/gm));
const crates = JSON.parse(
  cargo("metadata", "--format-version", "1", "--filter-platform", TARGET),
).packages.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`));

/** Each notice, with the crates that carry it. Where a crate offers MIT as a choice, that is taken. */
const notices = new Map();
for (const { name, version, license, manifest_path, authors } of crates) {
  const folder = dirname(manifest_path);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copyright|notice)/i.test(file));
  const mit = files.filter((file) => /mit/i.test(file) && !license.includes("AND"));
  const texts = (mit.length > 0 ? mit : files).map((file) =>
    readFileSync(join(folder, file), "utf8").trim(),
  );
  const notice = texts.join("\n\n") || `By ${authors.join(", ")}, under ${license}.`;
  notices.set(notice, [...(notices.get(notice) ?? []), `${name} ${version} (${license})`]);
}

console.log(`# The Rust crates in Regraft's wasm module

It also holds Rust's standard library, copyright The Rust Project Contributors, under MIT or Apache-2.0.`);
for (const [notice, names] of notices)
  console.log(`\n## ${names.join(", ")}\n\n~~~\n${notice}\n~~~`);
