import type { Page } from "@playwright/test";
import { button, learned, startDomain } from "./adapt";
import { expect, expectAccessible, test } from "./fixtures";

const card = (page: Page, name: string) => page.getByRole("region", { name });

/** The figures beside the themes, and the one under them. */
async function sums(page: Page) {
  const texts = await card(page, "The evidence").locator("[data-sum]").allTextContents();
  const figures = texts.map((text) => Number(text.replace("−", "-")));
  const total = figures.pop() ?? Number.NaN;
  return { parts: figures.reduce((sum, figure) => sum + figure), total };
}

test("the network shows its rival heads, and the words that sway it", async ({ page }) => {
  await page.goto("./#why");
  await page.getByLabel("Sentence to explain").fill("She put the book on the table.");
  await page.getByRole("combobox", { name: "Word" }).selectOption("7 table");
  await page.getByLabel("Why not").selectOption("4 book");
  const evidence = card(page, "The evidence");
  await expect(evidence.getByRole("heading")).toHaveText("Why put, and not book?");
  await expect(evidence.locator('[data-sway="2"]')).toContainText(/put.*\+\d/);
  await expectAccessible(page);
});

test("an arc of the linear model leads to its explanation, which adds up", async ({ page }) => {
  await page.goto("./#parse?model=en_ewt");
  const arc = page.locator('.arc[data-dependent="3"]');
  const head = await page
    .locator(`[data-word="${await arc.getAttribute("data-head")}"]`)
    .textContent();
  await arc.locator(".arc-label").click();
  await page.getByRole("button", { name: "Why this arc?" }).click();

  const evidence = card(page, "The evidence");
  await expect(card(page, "Possible heads").getByRole("heading")).toContainText("gardener");
  await expect(evidence.getByRole("heading", { level: 2 })).toContainText(`Why ${head}, and not`);
  await page.getByLabel("Why not").selectOption("11 tree");
  await expect(evidence.getByRole("heading", { level: 2 })).toContainText("and not tree?");
  await expect(page.locator('.why .arc[data-old][data-dependent="3"]')).toHaveAttribute(
    "data-head",
    "11",
  );
  const { parts, total } = await sums(page);
  expect(total).toBeGreaterThan(0);
  expect(Math.abs(parts - total)).toBeLessThan(0.05);

  await evidence.getByText("Word classes and distance").click();
  await expect(evidence.locator("details[open]")).toContainText("the dependent is a noun");
  await expectAccessible(page);

  await page.getByLabel("Sentence to explain").fill("<b>");
  await page.getByLabel("Sentence to explain").fill("Hello");
  await expect(card(page, "Possible heads")).toContainText("only one tree");
  await page.getByLabel("Sentence to explain").fill(" ");
  await expect(
    page.getByText("Type a sentence above, or try an example.", { exact: true }),
  ).toBeVisible();
});

test("a built-in domain shows its ambiguous features, and a bad file its fault", async ({
  page,
}) => {
  await page.goto("./#why?show=domains");
  await page.getByRole("button", { name: "Recipes" }).click();
  const features = card(page, "Ambiguous features");
  await expect(card(page, "Tagging")).toContainText("Familiar text");
  await expect(features.locator("mark").first()).toBeVisible();
  await expectAccessible(page);

  await features.getByRole("button", { name: /why\?/ }).first().click();
  await expect(card(page, "The sentence's tree")).toContainText("The tags are given");
  await page.goBack();

  const open = (text: string) =>
    page
      .locator('input[name="treebank"]')
      .setInputFiles({ name: "mine.conllu", mimeType: "text/plain", buffer: Buffer.from(text) });
  await open("1\tDig\t_\tVERB\t_\t_\t7\troot\t_\t_\n");
  await expect(page.getByRole("alert")).toContainText(/line 1/i);
  await open("1\tDig\t_\tVERB\t_\t_\t_\t_\t_\t_\n");
  await expect(page.getByRole("alert")).toContainText("no word has a head");
  await open("1\tDig\t_\tVERB\t_\t_\t0\troot\t_\t_\n");
  await expect(features).toContainText("No plain clue stands out");
});

test("after adapting, base and graft are told apart and compared fairly", async ({ page }) => {
  await startDomain(page, "Recipes");
  await button(page, "Step").click();
  await learned(page, 1);

  await page.getByRole("link", { name: "Why" }).click();
  await expect(card(page, "The evidence")).toContainText(/Base (trusted|overruled)/);
  const cells = await page.locator("[data-term] > :last-child").allTextContents();
  const terms = cells.map((text) => Number(text.replace("−", "-")));
  expect(terms.pop()).toBeCloseTo(
    terms.reduce((sum, term) => sum + term),
    1,
  );
  await page.getByText("Its tag").click();
  await expect(card(page, "The evidence")).toContainText("By itself, the base tags");
  await expectAccessible(page);
  await page.getByText("Every clue").click();
  await expect(card(page, "The evidence")).toContainText(/base [+−]?\d.\d\d, graft/);

  await page.getByText("Mistakes", { exact: true }).click();
  await expect(page.getByRole("button", { name: "Your sentences" })).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  const scored = Number.parseInt(
    (await page.getByText(/has not learned from/).textContent()) ?? "",
    10,
  );
  const heading = await card(page, "Sentences better and worse").getByRole("heading").textContent();
  expect(heading?.match(/\d+/g)?.reduce((sum, figure) => sum + Number(figure), 0)).toBe(scored);
  await page.getByRole("button", { name: "Label", exact: true }).click();
  await expect(page.getByRole("rowheader", { name: "obj", exact: true })).toBeVisible();
  await expectAccessible(page);

  await page.getByText("New text", { exact: true }).click();
  await expect(page.getByText(`The base parser on ${scored + 1} sentences`)).toBeVisible();
});
