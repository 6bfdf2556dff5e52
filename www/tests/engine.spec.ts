import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, test } from "./fixtures";
import { openPage, parse, textBox, words } from "./trees";

const MODEL = "models/en_neural.regraft";

const loadModel = (page: Page, name: string, buffer: Buffer) =>
  page
    .locator("input[name=model]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer });

test("parses with a model file, and goes back to the built-in model", async ({ page }) => {
  await openPage(page);
  await loadModel(page, "mine.regraft", readFileSync(`../${MODEL}`));
  await parse(page, "Birds sing.", ["Birds", "sing", "."]);
  await page.getByRole("button", { name: "Model: mine.regraft" }).click();
  await page.getByRole("menuitem", { name: "Use the built-in model" }).click();
  await expect(page.getByRole("button", { name: "Model: English" })).toBeVisible();
});

test("says why a damaged model is refused, and keeps the old one", async ({ page }) => {
  await openPage(page);
  await loadModel(page, "cut.regraft", readFileSync(`../${MODEL}`).subarray(0, 5000));
  await expect(page.getByRole("alert")).toContainText(
    /cut.regraft was not loaded.*(damaged|cut short)/,
  );
  await parse(page, "Birds sing.", ["Birds", "sing", "."]);
});

test("restarts a worker that dies, and says so", async ({ page }) => {
  await openPage(page);
  await page.workers()[0]?.evaluate(() => void setTimeout(close));
  await expect(page.getByRole("alert")).toContainText("stopped unexpectedly and was restarted");
  await parse(page, "Birds sing.", ["Birds", "sing", "."]);
});

test.describe("on a bad connection", () => {
  test.use({ allowedErrors: /Failed to load resource/ });

  test("takes typing while the model is missing, and can try again", async ({ page }) => {
    await page.route(`**/${MODEL}`, (route) => route.fulfill({ status: 503 }), { times: 1 });
    await page.goto("./");
    await expect(page.getByRole("alert")).toContainText(
      "en_neural.regraft: the server answered 503",
    );
    await textBox(page).fill("Birds sing.");
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(words(page)).toHaveText(["Birds", "sing", "."]);
  });

  test("says so when the parser itself does not arrive", async ({ page }) => {
    await page.route("**/*.wasm", (route) => route.abort());
    await page.goto("./");
    await expect(page.getByRole("alert")).toContainText(/Could not download .*wasm/);
  });
});
