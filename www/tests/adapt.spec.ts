import { writeFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import {
  arc,
  attach,
  button,
  CAT,
  choose,
  curve,
  DOG,
  exportItem,
  file,
  headsIn,
  learned,
  lists,
  openSentence,
  panel,
  ready,
  saved,
  showList,
  startDomain,
  startText,
} from "./adapt";
import { downloaded, expect, expectAccessible, test } from "./fixtures";

async function scores(page: Page) {
  const [base = 0, adapted = 0] = (await curve(page).locator("strong").allTextContents()).map(
    Number.parseFloat,
  );
  return { base, adapted };
}

async function parsedArc(page: Page, text: string, word: number) {
  await page.getByRole("link", { name: "Parse", exact: true }).click();
  await page.getByLabel("Text to parse").fill(text);
  return page
    .getByRole("img", { name: text })
    .locator(`[data-dependent="${word}"]:not([data-old])`);
}

test("a visitor corrects a few trees and watches other sentences come right", async ({ page }) => {
  await page.goto("./#adapt");
  await expect(page.getByText("model-labelled").first()).toBeVisible();
  await expectAccessible(page);
  await startDomain(page, "Recipes");
  await expect(curve(page).getByRole("img")).toBeInViewport({ ratio: 1 });
  await expect(button(page, "Approve")).toBeInViewport({ ratio: 1 });

  await expect(panel(page)).toContainText("from the prepared answer");
  await expect(async () => {
    await button(page, "Fix one for me").dispatchEvent("click");
    await expect(panel(page)).toContainText("Matches the prepared answer", { timeout: 200 });
  }).toPass({ intervals: [0] });
  await button(page, "Approve").dblclick();
  await learned(page, 1);
  await expect(curve(page).getByRole("img")).toHaveAttribute("data-points", "2");

  const changes = page.getByRole("region", { name: "Sentences that changed" });
  await expect(changes).toContainText("of 59 other sentences");
  await expect(changes.locator("[data-old]").first()).toBeAttached();
  await expect(changes.locator(".arc[data-changed]").first()).toBeAttached();

  for (let approved = 2; approved <= 12; approved++) {
    await button(page, "Step").click();
    await learned(page, approved);
    await expect(changes).toContainText(`of ${60 - approved} other sentences`);
  }
  const { base, adapted } = await scores(page);
  expect(adapted).toBeGreaterThan(base + 2);
  const drawn = await curve(page).getByRole("img").getAttribute("aria-label");
  const [, gain, margin] = drawn?.match(/After 12 sentences: \+([\d.]+) ± ([\d.]+)/) ?? [];
  expect(Math.abs(Number(gain) - (adapted - base))).toBeLessThan(0.11);
  await expect(curve(page)).toContainText(`Give or take ${margin}`);
  const trust = page.getByRole("region", { name: "What it learned" });
  await expect(trust.getByRole("list").first()).toContainText(/base right \d+ of \d+/);
  await expect(trust.getByRole("list").last()).toContainText(/base right \d+ of \d+/);
  const wrongly = trust.getByText(/^The base wrongly/).first();
  await wrongly.click();
  const lit = await trust.locator(".word[data-found]").first().textContent();
  await expect(wrongly).toContainText(`“${lit}”`);
  await expect(trust.locator("[data-old]")).toHaveCount(1);
  await expectAccessible(page);
});

test("a tree is learned while it is looked at, and the next comes with its arcs", async ({
  page,
}) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest: [never?]) {
      if (message.path?.[0] === "rehearse") document.documentElement.dataset.rehearsed = "";
      post.call(this, message, ...rest);
    };
  });
  await startDomain(page, "Recipes");
  await button(page, "Step").evaluate((step: HTMLElement) => {
    step.click();
    delete document.documentElement.dataset.rehearsed;
  });
  await page.locator('[data-reviewed="1"]').waitFor();
  await expect(page.locator("html")).toHaveAttribute("data-rehearsed");
  const first = await panel(page).getAttribute("data-item");
  const drawn = panel(page).evaluate(async (element) => {
    await new Promise((resolve) => {
      new MutationObserver(resolve).observe(element, { attributeFilter: ["data-item"] });
      element.querySelector<HTMLElement>(".verdicts .primary")?.click();
    });
    const count = (selector: string) => element.querySelectorAll(selector).length;
    return { item: element.dataset.item, arcs: count("[data-dependent]") };
  });
  expect((await drawn).item).not.toBe(first);
  expect((await drawn).arcs).toBeGreaterThan(1);
  await learned(page, 2);
  const rehearsed = await downloaded(page, () => exportItem(page, "Adapted model"));

  // A new worker fits the model with no rehearsal.
  await saved(page);
  await page.reload();
  await learned(page, 2);
  const fresh = await downloaded(page, () => exportItem(page, "Adapted model"));
  expect(fresh.bytes.equals(rehearsed.bytes)).toBe(true);
});

test("play feeds in answers until paused, and reset takes back only those", async ({ page }) => {
  await startDomain(page, "Questions");
  await button(page, "Approve").click();
  await learned(page, 1);
  const own = await scores(page);
  await button(page, "Play").click();
  await expect(curve(page)).toHaveAttribute("data-learned", /^([3-9]|\d\d)$/);
  await button(page, "Pause").click();
  await button(page, "Reset").click();
  await learned(page, 1);
  expect(await scores(page)).toEqual(own);
});

test("a tree fixed from the Parse view stays fixed there, and in the saved model", async ({
  page,
}) => {
  await page.goto("./");
  await expect(await parsedArc(page, CAT, 2)).toHaveAttribute("data-head", "4");
  await button(page, "Fix this tree").click();
  await button(page, "Open in Adapt").click();
  await learned(page, 0);
  await attach(page, 2, 3);
  await button(page, "Approve").click();
  await learned(page, 1);
  const model = await downloaded(page, () => exportItem(page, "Adapted model"));
  await expect(await parsedArc(page, CAT, 2)).toHaveAttribute("data-head", "3");

  // As on another computer, where no workspace is waiting.
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(await parsedArc(page, CAT, 2)).toHaveAttribute("data-head", "4");
  await page.locator('input[name="model"]').setInputFiles(file(model.name, model.bytes));
  await expect(await parsedArc(page, CAT, 2)).toHaveAttribute("data-head", "3");
});

test("of two parsed sentences, only the approved one is learned and exported", async ({ page }) => {
  await startText(page, CAT, DOG);
  await button(page, "Approve").click();
  await learned(page, 1);
  await expect(button(page, "Queue 1")).toBeVisible();
  const { text } = await downloaded(page, () => exportItem(page, "CoNLL-U"));
  expect(text.match(/^# text = .*/gm)).toEqual([`# text = ${CAT}`]);
  const all = await downloaded(page, () => exportItem(page, "All sentences, parsed"));
  expect(headsIn(all.text)).toEqual([
    ["0", "4", "4", "1"],
    ["0", "4", "4", "1"],
  ]);
});

test("correcting one sentence and then another, both corrections hold", async ({ page }) => {
  await startText(page, CAT, DOG);
  await attach(page, 2, 3);
  await button(page, "Approve").click();
  await learned(page, 1);
  await ready(page);
  await attach(page, 2, 1);
  await button(page, "Approve").click();
  await learned(page, 2);
  await expect(await parsedArc(page, CAT, 2)).toHaveAttribute("data-head", "3");
  await expect(await parsedArc(page, DOG, 2)).toHaveAttribute("data-head", "1");
});

test("a correction is pinned, and the rest is parsed again around it", async ({ page }) => {
  await startText(page, "She ate the soup with a spoon");
  const before = await arc(page, 7).getAttribute("data-label");
  const head = (await arc(page, 7).getAttribute("data-head")) === "2" ? 4 : 2;
  await attach(page, 7, head);
  await expect(arc(page, 7)).toHaveAttribute("data-checked");
  await expect(arc(page, 7)).not.toHaveAttribute("data-label", before ?? "");
  await expect(arc(page, 7)).toHaveAttribute("data-head", String(head));
});

test("a half-corrected tree teaches only its checked arcs", async ({ page }) => {
  await startText(page, CAT);
  await attach(page, 2, 3);
  await page.keyboard.press("p");
  await learned(page, 1);
  const { text } = await downloaded(page, () => exportItem(page, "Training set"));
  expect(headsIn(text)).toEqual([["_", "3", "_", "_"]]);
  await exportItem(page, "CoNLL-U");
  await expect(page.getByRole("alert")).toContainText("approved as a whole, and none is yet");
});

test("edits, approving, skipping and deleting can all be undone and redone", async ({ page }) => {
  await startText(page, CAT, DOG, "Owls hoot");
  await attach(page, 2, 3);
  await page.keyboard.press("a");
  await learned(page, 1);
  await button(page, "Skip").click();
  await button(page, "More").click();
  await page.getByRole("menuitem", { name: "Delete this sentence" }).click();
  await expect(panel(page)).toContainText("The queue is empty");

  for (const step of ["deleting", "skipping", "the approval"])
    await button(page, `Undo ${step}`).click();
  await learned(page, 0);
  await expect(arc(page, 2)).toHaveAttribute("data-head", "3");
  await page.keyboard.press("Control+z");
  await expect(arc(page, 2)).toHaveAttribute("data-head", "4");
  await expect(button(page, "Queue 3")).toBeVisible();

  await page.keyboard.press("Control+y");
  await page.keyboard.press("Control+y");
  await learned(page, 1);
  await button(page, "Reopen").click();
  await learned(page, 0);
  await expect(arc(page, 2)).toHaveAttribute("data-head", "3");
});

test("a corrected word boundary carries over to text added later", async ({ page }) => {
  await startText(page, "Fetch blorpwug");
  await expect(arc(page, 3)).toHaveCount(0);
  await panel(page).locator('[data-word="2"]').click();
  await page.keyboard.press("s");
  await page.keyboard.press("Control+a");
  await page.keyboard.type("blorp wug");
  await page.keyboard.press("Enter");
  await expect(arc(page, 3)).toBeAttached();
  await button(page, "Approve").click();
  await learned(page, 1);
  await button(page, "Add text").click();
  await page.getByLabel("Your text").fill("We saw blorpwug");
  await button(page, "Add").click();
  await expect(panel(page).getByRole("button", { name: /^4 wug/ })).toBeVisible();
});

test("a user's own CoNLL-U serves as the test set, and plain text does not", async ({ page }) => {
  await startText(page, CAT);
  await button(page, "Add text").click();
  await page.getByRole("radio", { name: "Test set" }).check();
  await page.getByLabel("Your text").fill(DOG);
  await button(page, "Add").click();
  await expect(page.getByRole("alert")).toContainText("Sentence 1 has no complete tree");
  await expectAccessible(page);
  await choose(page, "Choose a file", ["domains/questions/test.conllu"]);
  await expect(curve(page)).toContainText("50 sentences it never learns");
});

test("empty, malformed and oversized input is refused with its cause", async ({ page }) => {
  await page.goto("./#adapt");
  await button(page, "Start with this text").click();
  await expect(page.getByRole("alert")).toContainText("input is empty");
  const rows = "1\tHi\t_\tINTJ\t_\t_\t0\troot\t_\t_\n2\tyou\t_\tPRON\t_\t_\t9\tvocative\t_\t_\n";
  await choose(page, "Choose a file", [file("bad.conllu", rows)]);
  await expect(page.getByRole("alert")).toContainText(/bad\.conllu.*line 2/i);
  const big = test.info().outputPath("big.txt");
  await writeFile(big, Buffer.alloc(50_000_001, "a "));
  await choose(page, "Choose a file", [big]);
  await expect(page.getByRole("alert")).toContainText("at most 50 MB");
});

test("a dropped file is read with progress, and cancelling adds nothing", async ({ page }) => {
  await page.goto("./#adapt");
  const dataTransfer = await page.evaluateHandle(() => {
    const dropped = new DataTransfer();
    dropped.items.add(new File(["The cat sat on the mat.\n\n".repeat(1_000_000)], "long.txt"));
    return dropped;
  });
  await page.getByLabel("Your text").dispatchEvent("drop", { dataTransfer });
  const dialog = page.getByRole("dialog", { name: "Reading your text" });
  await expect(dialog).toContainText(/\d sentences/);
  await button(page, "Cancel").click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole("heading", { name: "Teach it a new kind of text" })).toBeVisible();
});

test("among 2,000 sentences, changing one label writes a few kilobytes", async ({ page }) => {
  await page.goto("./#adapt");
  const text = Array.from({ length: 2000 }, (_, number) => `Feed the cat ${number} times.`);
  await choose(page, "Choose a file", [file("cats.txt", text.join("\n\n"))]);
  await expect(button(page, "Queue 2,000")).toBeVisible();
  await ready(page);
  await saved(page);
  const written = await page.evaluateHandle(() => {
    const sizes: number[] = [];
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (value, key) {
      if (this.name === "pages") sizes.push(value.length);
      return put.call(this, value, key);
    };
    return sizes;
  });
  await arc(page, 3).locator(".arc-label").click();
  await page.keyboard.type("iobj");
  await page.keyboard.press("Enter");
  await expect(arc(page, 3)).toHaveAttribute("data-label", "iobj");
  await saved(page);
  const sizes = await written.jsonValue();
  expect(sizes).toHaveLength(1);
  expect(sizes[0]).toBeLessThan(10_000);
  await page.reload();
  await expect(button(page, "Queue 2,000")).toBeVisible();
});

test("the view fits a phone, and markup in a sentence stays text", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 720 });
  const hostile = "R&D <script>alert(1)</script> beats sales by a very wide margin this year";
  await startText(page, hostile, CAT);
  await button(page, "Approve").click();
  await learned(page, 1);
  await showList(page, "Approved");
  await openSentence(page, hostile);
  await expect(lists(page).locator("script")).toHaveCount(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await expectAccessible(page);
});
