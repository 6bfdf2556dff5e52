import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures.ts";

const pool = "domains/recipes/pool.conllu";
const heldOut = "domains/biomedical/test.conllu";

// `cargo test` has built the command.
const regraft = (...args) => execFileSync("../target/debug/regraft", args, { stdio: "pipe" });

for (const method of ["graft", "out-domain"]) {
  test(`wasm and native code give the same parses and the same ${method} model`, async ({
    page,
  }, testInfo) => {
    const model = testInfo.outputPath("adapted.regraft");
    regraft("adapt", "--annotated", pool, "--method", method, "--seed", "7", "-o", model);
    const native = {
      base: String(regraft("parse", heldOut)),
      adapted: String(regraft("parse", "--model", model, heldOut)),
      digest: createHash("sha256").update(readFileSync(model)).digest("hex"),
    };

    await page.route("**/bare/**", (route) => {
      const path = route.request().url().split("/bare/")[1];
      return route.fulfill(path ? { path: `../${path}` } : { contentType: "text/html", body: "" });
    });
    await page.goto("bare/");
    const inWasm = await page.evaluate(
      async ({ pool, heldOut, method }) => {
        const wasm = await import(`${location.href}www/pkg/regraft.js`);
        await wasm.default({ module_or_path: "www/pkg/regraft_bg.wasm" });
        const bytes = await (await fetch("models/en_neural.regraft")).arrayBuffer();
        const base = new wasm.Parser(new Uint8Array(bytes));
        const adapted = base.adapt(pool, method, 7);
        const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", adapted.save()));
        return {
          base: base.parseFile(heldOut),
          adapted: adapted.parseFile(heldOut),
          digest: Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join(""),
        };
      },
      { pool: readFileSync(pool, "utf8"), heldOut: readFileSync(heldOut, "utf8"), method },
    );
    expect(inWasm).toEqual(native);
    expect(native.adapted).not.toEqual(native.base);
  });
}
