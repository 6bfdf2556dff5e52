// Prints how long the page takes to train a model on `hu_szeged-train`.

import { join } from "node:path";
import { test } from "@playwright/test";
import { button, choose } from "./adapt";
import { openPage } from "./trees";

test("train in the page", async ({ page }) => {
  const folder = process.env.REGRAFT_TREEBANKS;
  test.skip(!folder, "REGRAFT_TREEBANKS is not set");
  await openPage(page);
  await button(page, /^Model:/).click();
  await page.getByRole("menuitem", { name: /^Train a model/ }).click();
  await choose(page, "Choose a treebank", [join(folder, "hu_szeged-train.conllu")]);
  const start = performance.now();
  await button(page, "Download it").waitFor({ timeout: 600_000 });
  const seconds = (performance.now() - start) / 1000;
  console.log(`Training on hu_szeged-train in the page: ${seconds.toFixed(0)} s`);
});
