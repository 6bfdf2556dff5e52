import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { button, choose, curve, file, learned, ready, saved, startDomain } from "./adapt";
import { expect, test } from "./fixtures";

const LEARN = "Learn from my raw text";
const UNDO = "Undo raw-text learning";
const SLOW = { timeout: 120_000 };

const status = (page: Page) => page.getByRole("region", { name: "Raw text" }).getByRole("status");
const adapted = (page: Page) => curve(page).locator('.score[data-tone="adapted"]');

async function pick(page: Page, method: string) {
  await page.getByText("How it learns", { exact: true }).click();
  await page.getByLabel("Raw-text method").selectOption(method);
}

test("raw-text learning outlasts a reload and an approval, and can be undone", async ({ page }) => {
  test.slow();
  await startDomain(page, "Train requests");
  await learned(page, 0);
  const before = await curve(page).getByRole("status").innerText();
  await button(page, LEARN).click();
  await expect(status(page)).toContainText(/learned from [\d,]+ raw sentences/, SLOW);
  await learned(page, 0);
  await expect(adapted(page)).toContainText(/After raw text\s+\d/, SLOW);
  const score = await adapted(page).innerText();

  await saved(page);
  await page.reload();
  await ready(page);
  await expect(adapted(page)).toHaveText(score, { useInnerText: true });

  await button(page, "Approve").click();
  await learned(page, 1);
  await expect(status(page)).toContainText("learned from");
  await page.keyboard.press("Control+z");
  await learned(page, 0);
  await expect(adapted(page)).toHaveText(score, { useInnerText: true });

  await button(page, UNDO).click();
  await expect(curve(page).getByRole("status")).toHaveText(before, { useInnerText: true });
  await page.reload();
  await ready(page);
  await learned(page, 0);
  await expect(button(page, UNDO)).toBeHidden();
});

test("a short, varied text teaches nothing, and the page says so", async ({ page }) => {
  await startDomain(page, "Questions");
  await button(page, LEARN).click();
  await expect(page.getByText("There was nothing to learn")).toBeVisible();
  await expect(button(page, UNDO)).toBeHidden();
});

test("a method that retrains asks for the treebank, and can be cancelled", async ({ page }) => {
  const ask = "Choose the source treebank and learn";
  await startDomain(page, "Questions");
  await pick(page, "co-train");
  await choose(page, ask, [file("notes.txt", "Not a treebank at all.")]);
  await expect(page.getByText(/Nothing was learned. “notes.txt” is not a treebank/)).toBeVisible();

  await button(page, "Dismiss").click();
  await button(page, "Remove the treebank").click();
  const treebank = readFileSync("domains/biomedical/pool.conllu", "utf8").repeat(100);
  await choose(page, ask, [file("source.conllu", treebank)]);
  const dialog = page.getByRole("dialog", { name: "Learning from your raw text" });
  await expect(dialog).toContainText(/Step \d/, SLOW);
  await dialog.getByRole("button", { name: "Cancel" }).click();
  await expect(dialog).toBeHidden();
  await expect(button(page, UNDO)).toBeHidden();
  await expect.poll(() => page.workers().length).toBe(1);
});
