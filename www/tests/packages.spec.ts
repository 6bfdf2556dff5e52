// What `./build.sh package` writes, used as a developer or a teacher would.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createServer } from "vite";
import { button, exportItem, learned, ready, saved } from "./adapt";
import { downloaded, expect, test } from "./fixtures";
import { parse } from "./trees";

const PACKAGES = resolve("../target/package");
let project: string;

const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd: project, encoding: "utf8" });

function node(source: string, ...flags: string[]) {
  writeFileSync(join(project, "main.mjs"), source);
  return run("node", ...flags, "main.mjs");
}

const example = (path: string, language: string, number = 1) =>
  readFileSync(path, "utf8").split(`\`\`\`${language}\n`)[number].split("```")[0];

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "regraft-"));
  const tarball = readdirSync(PACKAGES).find((name) => name.endsWith(".tgz"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  run("npm", "install", "--offline", "--no-audit", "--no-fund", join(PACKAGES, tarball));
});
test.afterAll(() => rmSync(project, { recursive: true }));

test("the READMEs' examples run in Node.js, and fit the package's types", () => {
  expect(node(example("../README.md", "js"))).toMatch(
    /^2\tdog\tdog\tNOUN\tNN\tNumber=Sing\t3\tnsubj\t/m,
  );
  const source = example("npm/README.md", "js");
  expect(node(source)).toMatch(/^2\tbutter\t.*\t0\troot\t[\s\S]*\nroot\n$/m);
  writeFileSync(join(project, "main.ts"), `import "regraft/element";\n${source}`);
  run(resolve("node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "main.ts");
});

test("the package says what is wrong with bad input, and goes on working", () => {
  const output = node(`
    import { load, toConllu } from "regraft";
    import "regraft/element";
    const say = async (work) => { try { await work(); } catch (error) { console.log(error.message); } };
    await say(() => toConllu([]));
    await say(() => load({ wasm: new URL(import.meta.url) }));
    const parser = await load();
    await say(() => load(new Uint8Array(40)));
    await say(() => load("model.regraft"));
    await say(() => parser.parse(null));
    await say(() => toConllu(parser.parse("Hi").map((one) => ({ ...one, words: [{ form: "Hi", head: 7 }] }))));
    await say(() => parser.parse("Hi", { from: "xml" }));
    await say(() => parser.adapt("1\\tHi"));
    await say(() => parser.adapt(parser.parse("Hi"), { method: "union" }));
    console.log([parser.parse(" ").length, parser.parse("one\\ntwo", { from: "lines" }).length].join(" "));
  `);
  const expected = [
    /load\(\)/,
    /main.mjs is not.*regraft.wasm/,
    /not a.* model/,
    /bytes/,
    /string/,
    /sentence 1: the head of word 1 is 7/,
    /xml/,
    /line 1/,
    /source/,
    /^0 2$/,
  ];
  expect(output.trim().split("\n")).toEqual(expected.map((line) => expect.stringMatching(line)));
});

test("the package's offsets index the caller's own string", () => {
  const output = node(`
    import { load } from "regraft";
    const text = "\\ufeff🎉  Zoe\\u0308\\r\\ndon't go.";
    const sentences = (await load()).parse(text, { from: "tokens", offsets: true });
    const ranges = sentences.flatMap(({ words }) => words.map(({ misc }) => misc.match(/TokenRange=(\\d+):(\\d+)/)));
    console.log(ranges.map(([, start, end]) => text.slice(start, end)).join("|"));
  `);
  expect(output).toBe("🎉|Zoe\u0308|don't|go.\n");
});

test("after memory runs out, every parser still works, and so does a new one", () => {
  const source = `
    import { load, toConllu } from "regraft";
    const parser = await load();
    const [lesson] = parser.parse("Birds sing.");
    lesson.words[0].upos = "PROPN";
    const adapted = parser.adapt([lesson]);
    try { parser.parse("word ".repeat(20_000_000)); } catch (error) { console.log(error.message); }
    for (const one of [parser, adapted, await load()]) console.log(one.parse("Birds sing.")[0].words[0].upos);
    console.log(String(toConllu([lesson]).length > 0));
  `;
  const output = node(source, "--wasm-max-mem-pages=1500");
  expect(output).toMatch(/^.*out of memory.*\nNOUN\nPROPN\nNOUN\ntrue\n$/);
});

test("under Vite's dev server, load takes the addresses of the package's files", async ({
  browser,
}) => {
  writeFileSync(join(project, "index.html"), '<script type="module" src="./page.js"></script>');
  const show = 'document.body.append(parser.parse("Birds sing.")[0].words[0].deprel);';
  writeFileSync(join(project, "page.js"), example("npm/README.md", "js", 2) + show);
  const server = await createServer({
    root: project,
    configFile: false,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0 },
  });
  try {
    await server.listen();
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await expect(page.locator("body")).toHaveText("nsubj");
    await page.close();
  } finally {
    await server.close();
  }
});

test("the site, the one-file page and the package carry the crates' notices", () => {
  const installed = join(project, "node_modules/regraft/THIRD-PARTY.md");
  for (const path of ["../dist/licenses/crates.md", join(PACKAGES, "regraft.html"), installed]) {
    expect(/## .*miniz_oxide[^#]*Copyright/.test(readFileSync(path, "utf8")), path).toBe(true);
  }
});

test("<regraft-tree> parses its text in a page with no bundler", async ({ page }) => {
  const body = `<meta charset="utf-8">${example("npm/README.md", "html")}`;
  await page.route("**/own/**", (route) => {
    const path = route.request().url().split("/own/")[1];
    return route.fulfill(path ? { path: join(project, path) } : { contentType: "text/html", body });
  });
  await page.goto("own/");
  const tree = page.locator("regraft-tree");
  const set = (name: string, value: string) =>
    tree.evaluate((element, [key, text]) => element.setAttribute(key, text), [name, value]);
  await expect(tree.locator('[data-label="nsubj"]')).toHaveAttribute("data-head", "4");
  await set("conllu", "1\t<b>&\t_\tX\t_\t_\t0\troot\t_\t_");
  await expect(tree.locator(".word")).toHaveText(["<b>&"]);
  await set("conllu", "1\tcut");
  await expect(tree.getByRole("alert")).toContainText("line 1");
});

test("the one-file page runs the main job from disk", async ({ page }) => {
  await page.goto(pathToFileURL(join(PACKAGES, "regraft.html")).href);
  await parse(page, "Birds sing.", ["Birds", "sing", "."]);
  await page.getByRole("link", { name: "Adapt", exact: true }).click();
  await button(page, "Recipes").click();
  await ready(page);
  await button(page, "Approve").click();
  await learned(page, 1);
  await saved(page);
  await page.reload();
  await learned(page, 1);
  const model = await downloaded(page, () => exportItem(page, "Adapted model"));
  expect(model.text.slice(0, 7)).toBe("REGRAFT");
});
