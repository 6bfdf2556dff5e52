import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { button, choose, file } from "./adapt";
import { downloaded, expect, test } from "./fixtures";
import { arc, conllu, openPage, parse } from "./trees";

async function train(page: Page, name: string, content: string) {
  await button(page, /^Model:/).click();
  await page.getByRole("menuitem", { name: /^Train a model/ }).click();
  await choose(page, "Choose a treebank", [file(name, content)]);
}

test("trains a model for a new language, which outlasts a reload", async ({ page }) => {
  await openPage(page);
  await train(page, "notes.txt", "Not a treebank.");
  await expect(page.getByRole("alert")).toContainText("No model was trained. “notes.txt” is not");

  await train(
    page,
    "big.conllu",
    readFileSync("domains/biomedical/pool.conllu", "utf8").repeat(60),
  );
  const dialog = page.getByRole("dialog", { name: "Training a model" });
  await expect(dialog).toContainText(/Step \d/);
  await dialog.getByRole("button", { name: "Cancel" }).click();
  await expect.poll(() => page.workers().length).toBe(1);
  await expect(button(page, "Model: English")).toBeVisible();

  // An invented language whose verb comes last.
  const trees = ["mi", "tu", "zo"].flatMap((doer) =>
    ["kala", "peno", "sumi"].map((thing) =>
      conllu(`${doer} PRON 3 doer`, `${thing} NOUN 3 done`, "vat VERB 0 root"),
    ),
  );
  await train(page, "xx-train.conllu", trees.join(""));
  const saved = await downloaded(page, () => button(page, "Download it").click());
  expect([saved.name, saved.text.slice(0, 7)]).toEqual(["xx-train.regraft", "REGRAFT"]);
  await page.reload();
  await expect(button(page, "Model: xx-train.regraft")).toBeVisible();
  await parse(page, "tu peno vat", ["tu", "peno", "vat"]);
  await expect(arc(page, 2)).toHaveAttribute("data-label", "done");
});
