import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { downloaded, expect, expectAccessible, test } from "./fixtures";

const GRAFT = "Graft on the base";
const OUT_DOMAIN = "Out-domain features";
const TARGET_ONLY = "New text only";

const chip = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const start = (page: Page) => page.getByRole("button", { name: "Start the race" });
const scores = (page: Page, method: string) =>
  page.getByRole("row").filter({ has: page.getByRole("rowheader", { name: method, exact: true }) });

/** The first sentences of a shipped domain, as a file. */
function treebank(name: string, domain: string, count: number) {
  const sentences = readFileSync(`domains/${domain}/pool.conllu`, "utf8").split(/(?<=\n\n)/);
  return { name, mimeType: "text/plain", buffer: Buffer.from(sentences.slice(0, count).join("")) };
}

async function toggle(page: Page, ...names: string[]) {
  for (const name of names) await chip(page, name).click();
}

test.beforeEach(({ page }) => page.goto("./#compare"));

test("a race draws curves, exports them and shows two trees together", async ({ page }) => {
  await expect(page.getByText("Out-domain features, started from the base")).toBeVisible();
  await toggle(page, OUT_DOMAIN, "10", "50");
  await start(page).click();
  await expect(page.getByText("Finished 12 trials.")).toBeVisible({ timeout: 60_000 });

  await expect(page.locator("[data-curve] circle")).toHaveCount(4);
  // Five sentences are far too few to learn a language from.
  await expect(scores(page, TARGET_ONLY).getByRole("cell").first()).toContainText("*");
  await expect(page.locator('[data-curve="target-only"] circle').first()).toHaveAttribute(
    "data-significant",
    "true",
  );
  const shown = await scores(page, GRAFT).getByRole("cell").last().innerText();
  const csv = await downloaded(page, () => chip(page, "Download CSV").click());
  const mean = csv.text.match(/^graft,20,3,LAS,([\d.]+),/m)?.[1];
  expect(Math.abs(Number(mean) - Number.parseFloat(shown))).toBeLessThan(0.06);
  const svg = await downloaded(page, () => chip(page, "Download SVG").click());
  expect(svg.text).toMatch(/^<svg.*>Recipes<.*>LAS<.*>target-only</s);

  const duel = page.getByRole("region", { name: "Two trees together" });
  await expect(duel.locator("svg[data-comparing]")).toBeVisible();
  await duel.getByRole("button", { name: "Next" }).click();
  await expect(duel).toContainText(/2 of \d+ sentences/);
  await expectAccessible(page);
  await duel.getByLabel("Below").selectOption("graft");
  await expect(duel).toContainText("They agree on every sentence");
});

test("parsing goes on during a race, and cancelling keeps its results", async ({ page }) => {
  await page.getByText("More settings").click();
  await page.getByLabel("Random draws").selectOption("10");
  await start(page).click();
  await expect(page.locator("[data-curve] circle").first()).toBeVisible();

  await page.getByRole("link", { name: "Parse" }).click();
  await page.getByLabel("Text to parse").fill("Owls hunt");
  await expect(page.getByRole("img", { name: "Dependency tree of: Owls hunt" })).toBeVisible();
  await page.getByRole("link", { name: "Compare" }).click();

  await chip(page, "Cancel").click();
  await expect(page.getByText(/Stopped after \d+ trials?\./)).toBeVisible();
  await expect(scores(page, GRAFT).getByRole("cell").first()).toContainText(/\d/);
  await expect(start(page)).toBeEnabled();
});

test("a method that retrains asks for the source treebank, and takes a dropped one", async ({
  page,
}) => {
  await chip(page, "More methods").click();
  await toggle(page, GRAFT, OUT_DOMAIN, TARGET_ONLY, "Old and new text", "10", "20", "50");
  await expect(page.getByText("A source treebank is needed for “Old and new text”")).toBeVisible();
  await expect(start(page)).toBeDisabled();

  const drop = async (name: string, text: string) => {
    const dataTransfer = await page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { name, text },
    );
    await page.locator(".race").dispatchEvent("drop", { dataTransfer });
    await start(page).click();
  };
  await drop("broken.conllu", "1\tonly\ttwo\n");
  await expect(page.getByRole("alert")).toContainText(/Could not read broken.conllu\. Line 1/);
  await drop("old.conllu", treebank("", "questions", 15).buffer.toString());
  await expect(page.getByText("Finished 3 trials.")).toBeVisible();
});

test("further sources load on demand, with a warning if one knows the target", async ({ page }) => {
  await page
    .locator('input[name="treebank"]')
    .setInputFiles(treebank("my-atis.conllu", "questions", 12));
  await toggle(page, GRAFT, TARGET_ONLY, "10", "20", "50");
  await page.getByText("More settings").click();
  await page.getByLabel("Random draws").selectOption("1");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.getByRole("button", { name: /ATIS/ }).click();
  await expect(page.getByRole("alert")).toContainText("trained on the treebank under test");

  await Promise.all([page.waitForRequest(/en_atis\.regraft/), start(page).click()]);
  await expect(scores(page, `${OUT_DOMAIN}, with more sources`).getByRole("cell")).toContainText(
    /\d/,
  );
  await expect(page.getByText("in 4 test sentences")).toBeVisible();
  await expectAccessible(page);
});
