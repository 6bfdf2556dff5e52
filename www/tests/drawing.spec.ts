import type { Page } from "@playwright/test";
import { downloaded, expect, test } from "./fixtures";
import {
  arc,
  boxOf,
  conllu,
  expectNoSidewaysScroll,
  expectOneTree,
  openPage,
  parse,
  textBox,
  words,
} from "./trees";

test.beforeEach(({ page }) => openPage(page));

async function exported(page: Page, format: string) {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  return downloaded(page, () => page.getByRole("menuitem", { name: format }).click());
}

test("a sentence of 90 words opens at word one, stays readable, and wraps", async ({ page }) => {
  // A chain of short arcs, under one arc from the first word to the last.
  const rows = Array.from({ length: 90 }, (_, index) => `word${index + 1} NOUN ${index} dep`);
  rows[0] = "word1 NOUN 0 root";
  rows[89] = "word90 NOUN 1 conj";
  await textBox(page).fill(conllu(...rows));
  await expect(words(page)).toHaveCount(90);
  await words(page).first().scrollIntoViewIfNeeded();
  await expect(words(page).first()).toBeInViewport();
  expect((await boxOf(words(page).first())).height).toBeGreaterThan(20);
  await expectNoSidewaysScroll(page);

  await expect(arc(page, 90)).toHaveText("conj ↑word1");
  await words(page).last().scrollIntoViewIfNeeded();
  await expect(words(page).last()).toBeInViewport();
});

test("Hebrew starts on the right, even when it has to wrap", async ({ page }) => {
  const rest = Array.from({ length: 40 }, () => "ספרים NOUN 2 obj");
  await textBox(page).fill(conllu("הילדה NOUN 2 nsubj", "קוראת VERB 0 root", ...rest));
  await expect(words(page)).toHaveCount(42);
  const [first, second] = [await boxOf(words(page).first()), await boxOf(words(page).nth(1))];
  expect(first.x).toBeGreaterThan(second.x);
  expect(first.x + first.width).toBeLessThan(page.viewportSize()?.width ?? 0);

  const label = arc(page, 1).locator("text");
  const [start, end] = await label.evaluate((text: SVGTextElement) =>
    [0, 4].map((index) => text.getStartPositionOfChar(index).x),
  );
  expect(start, "the label reads forwards").toBeLessThan(end ?? 0);
});

test("a contraction is two words under one token, with its characters kept", async ({ page }) => {
  await parse(page, "We’ll go.", ["We", "’ll", "go", "."]);
  await expect(page.locator("[data-token='1-2']")).toHaveText("We’ll");
  await expectOneTree(page);
});

test("an empty node is kept but not drawn", async ({ page }) => {
  const node = "2.1\tsing\t_\tVERB\t_\t_\t_\t_\t2:conj\t_\n";
  await parse(page, conllu("Birds NOUN 2 nsubj", "sing VERB 0 root").replace(/\n$/, node), [
    "Birds",
    "sing",
  ]);
  expect((await exported(page, "CoNLL-U")).text).toContain("2.1\tsing");
});

test("markup stays text in the page, SVG and TikZ", async ({ page }) => {
  const forms = ["R&D", "<script>alert(1)</script>", "50%_off"];
  await parse(
    page,
    conllu(`${forms[0]} X 0 root`, `${forms[1]} X 1 <b>`, `${forms[2]} X 1 dep`),
    forms,
  );
  await expect(arc(page, 2)).toHaveText("<b>");

  const svg = await exported(page, "SVG");
  const texts = await page.evaluate((source) => {
    const picture = new DOMParser().parseFromString(source, "image/svg+xml");
    return [...picture.querySelectorAll("text")].map((text) => text.textContent);
  }, svg.text);
  expect(texts).toEqual(expect.arrayContaining(forms));
  expect((await exported(page, "TikZ")).text).toMatch(/R\{\\char38\}D.*\\textless.*50\\%.*\\_/);
});

test("exports the drawn tree as data and as a picture", async ({ page }) => {
  await parse(page, conllu("Birds NOUN 2 nsubj", "sing VERB 0 root"), ["Birds", "sing"]);
  const row = "1\tBirds\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_\n";
  expect(await exported(page, "CoNLL-U")).toMatchObject({
    name: "sentence-1.conllu",
    text: expect.stringContaining(`# text = Birds sing\n${row}`),
  });
  expect((await exported(page, "CoNLL-X")).text).toMatch(/^1\tBirds\t.*\t2\tnsubj\t/);
  expect(JSON.parse((await exported(page, "JSON")).text)).toMatchObject([
    {
      words: [
        { form: "Birds", head: 2 },
        { form: "sing", head: 0 },
      ],
    },
  ]);

  const png = await exported(page, "PNG");
  const inked = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context?.drawImage(image, 0, 0);
      const pixels =
        context?.getImageData(0, 0, image.width, image.height).data ?? new Uint8Array();
      return pixels.filter((value) => value < 128).length / pixels.length;
    },
    [...png.bytes],
  );
  expect(png.name).toBe("sentence-1.png");
  expect(inked).toBeGreaterThan(0.005);
  expect(inked).toBeLessThan(0.3);
});
