// bench-wasm.js FILE: parses a CoNLL-U file with the built wasm in Chromium, as a peer of the
// benchmark. The time includes reading and writing CoNLL-U, and follows one run to warm up.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.js";

const conllu = readFileSync(process.argv[2], "utf8");
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
await page.route("**/*", (route) => {
  const path = new URL(route.request().url()).pathname.slice(1);
  return route.fulfill(path ? { path } : { contentType: "text/html", body: "" });
});
await page.goto("http://127.0.0.1/");
const { parsed, seconds } = await page.evaluate(async (text) => {
  const wasm = await import("/www/pkg/regraft.js");
  await wasm.default({ module_or_path: "www/pkg/regraft_bg.wasm" });
  const model = await (await fetch("/models/en_neural.regraft")).arrayBuffer();
  const parser = new wasm.Parser(new Uint8Array(model));
  parser.parseFile(text);
  const start = performance.now();
  return { parsed: parser.parseFile(text), seconds: (performance.now() - start) / 1000 };
}, conllu);
await browser.close();

process.stdout.write(parsed);
console.error(`${Math.round(conllu.match(/^\d+\t/gm).length / seconds)} words/s`);
