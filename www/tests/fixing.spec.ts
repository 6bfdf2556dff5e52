// The first minute. Each edit is made whatever the parser drew, so no test leans on its mistakes.

import type { Page } from "@playwright/test";
import { button, curve, learned, panel } from "./adapt";
import { expect, expectAccessible, test } from "./fixtures";
import { arc, conllu, expectNoSidewaysScroll, openPage, parse, textBox, words } from "./trees";

const PIZZA = "We ordered pizza with mushrooms";
const region = (page: Page, name: string) => page.getByRole("region", { name });

/** Hangs "mushrooms" from the other of "ordered" and "pizza", and returns the two heads. */
async function reattach(page: Page) {
  await button(page, "Fix this tree").first().click();
  await expect(arc(panel(page), 5)).toBeAttached();
  const was = Number(await arc(panel(page), 5).getAttribute("data-head"));
  const is = was === 2 ? 3 : 2;
  for (const word of [5, is]) await panel(page).locator(`[data-word="${word}"]`).click();
  await expect(arc(panel(page), 5)).toHaveAttribute("data-head", String(is));
  return { was, is };
}

test.use({ viewport: { width: 1366, height: 768 } });

test("a tree is fixed where it stands, its effect shows at once, and one click undoes it", async ({
  page,
}) => {
  await openPage(page);
  await parse(page, PIZZA, PIZZA.split(" "));
  const { was, is } = await reattach(page);
  await button(page, "Approve").dblclick();

  const [from, to] = [was, is].map((head) => PIZZA.split(" ")[head - 1]);
  await expect(panel(page).getByRole("status")).toContainText(
    `“mushrooms” depends on “${to}”, not on “${from}”`,
  );
  await expect(panel(page).getByRole("status")).toBeInViewport();
  const both = region(page, "Before and after");
  await expect(arc(both, 5)).toHaveAttribute("data-head", String(is));
  await expect(both.locator('[data-old][data-dependent="5"]')).toHaveAttribute(
    "data-head",
    `${was}`,
  );
  const others = region(page, "Sentences that changed");
  await expect(others).toContainText(/[1-9]\d* of \d\d built-in examples changed/);
  await expect(others.locator("[data-old]").first()).toBeAttached();

  await page.getByLabel("Try a similar sentence").fill(PIZZA);
  await expect(region(page, "Your own test")).toContainText(/Your correction changed \d/);
  await page.getByLabel("Try a similar sentence").fill("Hello");
  await expect(region(page, "Your own test")).toContainText("changed nothing here");
  await expectAccessible(page);

  await button(page, "Undo").click();
  await expect(page.getByRole("radio", { name: "Adapted" })).toBeHidden();
  await expect(arc(page, 5)).toHaveAttribute("data-head", String(was));
  await expect(textBox(page)).toHaveValue(PIZZA);
});

test("a sentence that is fixed twice is in the workspace once, and one tree earns no score", async ({
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 720 });
  await openPage(page);
  await parse(page, PIZZA, PIZZA.split(" "));
  for (let time = 0; time < 2; time++) {
    const { is } = await reattach(page);
    await button(page, "Approve").click();
    await expect(region(page, "Before and after")).toBeVisible();
    await expectNoSidewaysScroll(page);
    await button(page, "Done").click();
    await expect(arc(page, 5)).toHaveAttribute("data-head", String(is));
  }
  await page.getByRole("link", { name: "Adapt", exact: true }).click();
  await learned(page, 1);
  await expect(button(page, "Queue 0")).toBeVisible();
  await expect(curve(page).getByRole("status")).toContainText("only 5 words so far");
  await expect(curve(page).getByRole("status")).not.toContainText("%");
  await expect(curve(page).getByRole("img")).toHaveAttribute("data-points", "0");
});

test("a tree that is left unfixed leaves nothing behind, and a started one is kept", async ({
  page,
}) => {
  await openPage(page);
  await button(page, "Fix this tree").click();
  await button(page, "Not now").click();
  await textBox(page).fill(conllu("Cats NOUN 2 nsubj", "purr VERB 0 root"));
  await expect(words(page)).toHaveCount(2);
  await button(page, "Fix this tree").click();
  await panel(page).locator('[data-word="1"]').press("r");
  await parse(page, PIZZA, PIZZA.split(" "));
  await page.getByRole("link", { name: "Adapt", exact: true }).click();
  await expect(button(page, "Queue 1")).toBeVisible();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("My sentences");
  await expect(arc(panel(page), 1)).toHaveAttribute("data-head", "0");
});
