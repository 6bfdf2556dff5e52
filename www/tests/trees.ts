import type { Locator, Page } from "@playwright/test";
import { expect } from "./fixtures";

export const textBox = (page: Page) => page.getByLabel("Text to parse");

/** The words of the visible drawings inside `scope`. */
export const words = (scope: Page | Locator) => scope.locator("[data-word]:visible");

/** The arc into a word, in the one visible drawing inside `scope`. */
export const arc = (scope: Page | Locator, dependent: number) =>
  scope.locator(`[data-dependent="${dependent}"]:not([data-old]):visible`);

/** Opens the page, and waits for its example so that the model has loaded. */
export async function openPage(page: Page): Promise<void> {
  await page.goto("./");
  await expect(words(page).first()).toBeVisible();
}

/** Enters `text`, and waits until these words are drawn. */
export async function parse(page: Page, text: string, forms: string[]): Promise<void> {
  await textBox(page).fill(text);
  await expect(words(page)).toHaveText(forms);
}

/** CoNLL-U from rows of "form tag head label". */
export function conllu(...rows: string[]): string {
  const lines = rows.map((row, index) => {
    const [form, tag, head, label] = row.split(" ");
    return [index + 1, form, "_", tag, "_", "_", head, label, "_", "_"].join("\t");
  });
  return `${lines.join("\n")}\n\n`;
}

/** Checks that the arcs drawn inside `scope` give every word one head, with one root and no cycle. */
export async function expectOneTree(scope: Page | Locator): Promise<void> {
  const arcs = await scope
    .locator("[data-dependent]:not([data-old]):visible")
    .evaluateAll((all) => all.map(({ dataset }) => ({ ...dataset })));
  const heads = new Map(arcs.map(({ dependent, head }) => [dependent, head]));
  expect(heads.size).toBe(await words(scope).count());
  expect(arcs.filter(({ head, label }) => head === "0" || label === "root")).toMatchObject([
    { head: "0", label: "root" },
  ]);
  for (const start of heads.keys()) {
    let word = start;
    for (let step = 0; step < heads.size && word !== "0"; step++) word = heads.get(word);
    expect(word, `the heads above word ${start} lead to the root`).toBe("0");
  }
}

export async function boxOf(locator: Locator) {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator} is not drawn`);
  return box;
}

export async function expectNoSidewaysScroll(page: Page): Promise<void> {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width).toBeLessThanOrEqual(page.viewportSize()?.width ?? 0);
}
