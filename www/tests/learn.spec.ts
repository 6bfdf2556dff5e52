import type { Page } from "@playwright/test";
import { button, choose, curve, file, learned, ready, startDomain } from "./adapt";
import { downloaded, expect, expectAccessible, test } from "./fixtures";
import { arc, expectNoSidewaysScroll, expectOneTree, words } from "./trees";

const next = (page: Page) => page.getByRole("link", { name: /^Next/ }).click();
const sentence = (page: Page) => page.getByLabel("Sentence to try");
const said = (page: Page) => page.locator(".explanation[role=status]");

/** Gives each word of the tree in the editor its head, where 0 is the root. */
async function build(page: Page, heads: number[]) {
  for (const [index, head] of heads.entries()) {
    await words(page).nth(index).click();
    await (head === 0 ? button(page, "Make root") : words(page).nth(head - 1)).click();
    await expect(arc(page, index + 1)).toHaveAttribute("data-head", String(head));
  }
  await button(page, "Check my tree").click();
}

test("the first two lessons work on the reader's own sentences", async ({ page }) => {
  await page.goto("./#learn");
  await page.getByRole("link", { name: "Reading a tree" }).click();
  await sentence(page).fill("My dog found a bone.");
  await expect(words(page)).toHaveText(["My", "dog", "found", "a", "bone", "."]);
  await next(page);
  await button(page, "dog").click();
  await expect(said(page)).toContainText("Not that one");
  await button(page, "found").click();
  await expect(page.getByRole("heading", { name: "the subject of “found”" })).toBeVisible();
  await next(page);
  await expect(page.getByText(/hangs from (watched|heron)/)).toHaveCount(2);

  await page.goto("./#learn?lesson=choosing");
  await button(page, "Step").click();
  await expect(said(page)).toContainText("For ship, it keeps");
  await expectAccessible(page);
  await next(page);
  await expect(said(page)).toContainText(/can form \d+ trees/);
  await expect(page.locator(".arc:visible")).toHaveCount(0);
  await page.getByLabel("Steps taken").fill("5");
  await expect(page.locator(".arc:visible")).toHaveCount(5);
  await next(page);
  await sentence(page).fill("She sings.");
  await expect(page.getByRole("list", { name: "Words to come" })).toHaveText("Shesings.");
  await button(page, "Step").click();
  await expect(page.getByRole("list", { name: "Stack" })).toHaveText("She");
  await expect(said(page)).toContainText("Hang She from sings");
  await page.getByLabel("Steps taken").press("End");
  await expectOneTree(page);
  await page.setViewportSize({ width: 360, height: 700 });
  await expectNoSidewaysScroll(page);
  await sentence(page).fill("very ".repeat(30));
  await expect(page.getByRole("alert")).toContainText("up to 20 words");
});

test("the last three lessons measure, correct and learn from raw text", async ({ page }) => {
  const gain = async () => Number(await curve(page).locator(".gain:not(.loss)").textContent());
  await startDomain(page, "Questions");
  await page.goto("./#learn?lesson=failing&step=2");
  await expect(
    page.getByRole("heading", { name: /^\d+ of \d+ words have the right/ }),
  ).toBeVisible();
  await next(page);
  await expect(page.getByRole("region", { name: "Ambiguous features" })).toBeVisible();
  await next(page);
  await ready(page);
  await button(page, "Approve").click();
  await expect(page.getByText("1 of 10 approved")).toBeVisible();

  await page.goto("./#learn?lesson=raw&step=2");
  await button(page, "Learn from my raw text").click();
  await expect(curve(page)).toContainText("After raw text", { timeout: 60_000 });
  expect(await gain()).toBeGreaterThan(1);
  await page.getByRole("link", { name: "Adapt", exact: true }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Questions");
  await button(page, "Workspaces").click();
  await expect(page.getByRole("dialog")).toContainText("Lesson: Recipes");
});

test("a lesson's parser can be taken to Why and Parse, and the lesson goes on", async ({
  page,
}) => {
  const lesson = "./#learn?lesson=teaching&step=1";
  await page.goto(lesson);
  await ready(page);
  await button(page, "Step").click();
  await button(page, "Inspect it in Why").click();
  await expect(page.getByRole("radio", { name: "Adapted" })).toBeChecked();

  await page.goto(lesson);
  await expect(page.getByText("1 of 10 approved")).toBeVisible();
  await ready(page);
  await button(page, "Step").click();
  await expect(page.getByText("2 of 10 approved")).toBeVisible();
  await page.getByRole("link", { name: "Parse", exact: true }).click();
  await expect(page.getByText(/2 sentences/).filter({ visible: true })).toBeVisible();
});

test("one correction moves the weights until the right head wins", async ({ page }) => {
  const lead = async (term: string) => {
    const cells = await page
      .locator(`[data-term="${term}"] > td:not([aria-hidden])`)
      .allInnerTexts();
    const [wrong = 0, right = 0] = cells.map((text) => Number(text.replace("−", "-")));
    return right - wrong;
  };
  await page.goto("./#learn?lesson=teaching&step=3");
  await expect(page.getByRole("heading", { name: /^The base errs/ })).toBeVisible();
  expect([await lead("target"), Math.sign(await lead("total"))]).toEqual([0, -1]);
  await button(page, "Correct it").click();
  await expect(page.getByRole("heading", { name: /^Now/ })).toBeVisible();
  expect(Math.min(await lead("target"), await lead("total"))).toBeGreaterThan(0);
});

test("a teacher's exercise goes out as a link, and comes back as one parser", async ({ page }) => {
  await page.goto("./#learn?tool=make");
  await page.getByLabel("Sentences for the exercise").fill("Dogs bark loudly.");
  await button(page, "Add these sentences").click();
  await page.getByLabel("Title of the exercise").fill("<b>R&D</b>");
  await button(page, "This tree is right").click();
  await expectAccessible(page);
  const link = await page.getByLabel("Link for your students", { exact: true }).inputValue();
  const answers = await downloaded(page, () => button(page, "Save it as a file").click());

  await page.goto(link);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("<b>R&D</b>");
  await expect(page.locator(".arc:visible")).toHaveCount(0);
  const files = [file(answers.name, answers.bytes), file("notes.txt", "Not a tree.")];
  const attempts = { A: [2, 0, 1, 2], B: [2, 0, 2, 3], C: [3, 0, 2, 2] };
  for (const [name, heads] of Object.entries(attempts)) {
    await build(page, heads);
    await expect(page.getByRole("heading", { name: "3 of 4 heads right" })).toBeVisible();
    await expect(page.locator("[data-old]")).toHaveCount(1);
    await page.getByLabel("Your name").fill(name);
    if (name === "A") await page.reload();
    const work = await downloaded(page, () => button(page, "Save 1 tree to hand in").click());
    files.push(file(work.name, work.bytes));
    await button(page, "Try it again").click();
  }

  await page.goto("./#learn?tool=class");
  await choose(page, "Choose files", [...files, ...files.slice(-1)]);
  await expect(page.getByRole("alert")).toHaveText([/notes.txt was left out/]);
  await expect(page.getByRole("row")).toHaveText([
    /Student/,
    /100%/,
    /^A1 75%/,
    /^B1 75%/,
    /^C1 75%/,
  ]);
  const voted = page.getByRole("region", { name: "Class treebank" });
  for (const word of [1, 3, 4]) await expect(arc(voted, word)).toHaveAttribute("data-head", "2");
  await button(page, "Train the class’s parser").click();
  await learned(page, 1);

  await page.goto(link.slice(0, -9));
  await expect(page.getByText("The link is cut short or damaged")).toBeVisible();
});
