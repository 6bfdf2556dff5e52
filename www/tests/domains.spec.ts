import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./fixtures";

const FLIGHTS = "show me the cheapest flights from denver to boston on monday morning";

/** The names of the files in `models/` that the page has asked for so far. */
function modelRequests(page: Page): string[] {
  const names: string[] = [];
  page.on("request", (request) => names.push(...request.url().split("/models/").slice(1)));
  return names;
}

test("suggests the nearest model, and downloads it only when asked", async ({ page }) => {
  const requests = modelRequests(page);
  await page.goto("./");
  await expect(page.locator(".arc").first()).toBeVisible();
  const nearest = page.getByRole("complementary", { name: "Nearest model" });
  await expect(nearest).toHaveCount(0);
  expect(requests).toEqual(["en_neural.regraft"]);

  await page.getByLabel("Text to parse").fill(FLIGHTS);
  await nearest.getByRole("button", { name: /^Nearest model: .*flight/i }).click();
  await expect(nearest.getByRole("listitem").filter({ hasText: "in use" })).toContainText(
    "A small neural network",
  );
  expect(requests.filter((name) => name.endsWith(".regraft"))).toEqual(["en_neural.regraft"]);
  await expectAccessible(page);

  const first = nearest.getByRole("listitem").first();
  await first.getByRole("button", { name: /^Use it/ }).click();
  await expect(first).toContainText("in use");
  expect(requests).toContain("en_atis.regraft");

  await page.getByLabel("Text to parse").fill("Το παλιό δέντρο άνθισε ξανά στον κήπο μας.");
  await expect(nearest).toContainText("No model is near this text");
});

test("draws a sentence in two schemes and steps through the rounds", async ({ page }) => {
  await page.goto("./#compare?panel=schemes");
  const arcs = (side: string, rest: string) => page.locator(`.arc[data-side="${side}"]${rest}`);
  await expect(arcs("above", '[data-label="case"]').first()).toBeVisible();
  await expect(arcs("below", '[data-label="pobj"]').first()).toBeVisible();
  const changed = page.locator(".arc[data-changed]");
  await expect(changed).toHaveCount(0);

  await page.getByRole("button", { name: "Next round" }).click();
  await expect(page.getByText(/Round 1\..* moves from /)).toBeVisible();
  await expect(changed.first()).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel("An English sentence").fill("Cats sleep. Dogs bark.");
  await expect(page.getByText("Only the first sentence is drawn.")).toBeVisible();
  await expect(arcs("below", "")).toHaveCount(3);
});

test("charts sensitivity, as recorded and on the user's files", async ({ page }) => {
  const [home, away] = ["domains/questions/test.conllu", "domains/recipes/test.conllu"];
  await page.goto("./#compare?panel=sensitivity");
  await page.getByRole("radio", { name: "Transition, no words" }).check();
  const domains = page.getByRole("table", { name: "Domain by domain: Transition, no words" });
  await expect(domains.getByRole("rowheader")).toHaveCount(15);
  await expectAccessible(page);

  await page.getByRole("radio", { name: "Your own treebanks" }).check();
  await page.locator('input[name="baseline"]').setInputFiles(home);
  await page.locator('input[name="targets"]').setInputFiles(away);
  const outside = (buffer: Buffer) =>
    page
      .locator('input[name="outside"]')
      .setInputFiles({ name: "oracle.conllu", mimeType: "text/plain", buffer });
  await outside(readFileSync(home));
  await page.getByRole("button", { name: "Measure" }).click();
  await expect(page.getByRole("alert")).toContainText("lacks the passage");

  await outside(Buffer.concat([readFileSync(away), readFileSync(home)]));
  await page.getByRole("button", { name: "Measure" }).click();
  await expect(page.getByRole("row", { name: /^oracle/ })).toContainText(/100\.0\s*0\.0/);
  await expect(page.getByRole("row", { name: /^English/ })).toContainText(/\d\d\.\d\s*[−+]\d/);
  await expectAccessible(page);
});
