import { button, curve, learned, ready } from "./adapt";
import { expect, test } from "./fixtures";
import { expectNoSidewaysScroll, openPage, parse, textBox, words } from "./trees";

test("the text and the model live in the address, and Back and Forward follow", async ({
  page,
}) => {
  await page.goto("./#parse?text=R%26D+%3C+sales+%231%3F");
  await expect(textBox(page)).toHaveValue("R&D < sales #1?");
  await parse(page, "Birds sing.", ["Birds", "sing", "."]);
  await button(page, "A question").click();
  await button(page, "Model: English").click();
  await page.getByRole("menuitem", { name: /^Dutch/ }).click();
  await expect(words(page).first()).toHaveText("De");
  await expect(page).toHaveURL(/#parse\?model=nl_lassysmall$/);

  await page.goBack();
  await expect(button(page, "Model: English")).toBeVisible();
  await expect(textBox(page)).toHaveValue(/^Which train/);
  await page.goBack();
  await expect(words(page)).toHaveText(["Birds", "sing", "."]);
  await page.goForward();
  await page.goForward();
  await page.reload();
  await expect(button(page, "Model: Dutch")).toBeVisible();

  const long = "De trein stopt niet. ".repeat(200);
  await textBox(page).fill(long);
  await page.getByRole("link", { name: "Learn" }).click();
  await page.goBack();
  await expect(textBox(page)).toHaveValue(long);
  expect(page.url().length).toBeLessThan(200);
});

test("a link opens a domain with a method and seed, and bad values are named", async ({ page }) => {
  await page.goto("./#adapt?domain=questions&method=target-only&seed=7");
  await ready(page);
  await button(page, "Step").click();
  await learned(page, 1);
  // Trained on one sentence alone, it is far below the base; `graft` would not be.
  await expect(curve(page).locator(".gain.loss")).toHaveText(/−\d\d/);
  await expect(page.getByLabel("Random seed")).toHaveValue("7");
  await curve(page).locator("summary").last().click();
  await page.getByRole("button", { name: "New seed" }).click();
  await expect(page).toHaveURL(/seed=(?!7\b)\d+/);

  await page.goto("./#adapt?domain=none");
  await button(page, "Recipes").click();
  await expect(page).toHaveURL(/domain=recipes/);
  await page.goBack();
  await expect(page.getByRole("heading", { name: "Teach it a new kind of text" })).toBeVisible();
  await page.goForward();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Recipes");

  await page.goto("./#compare?domain=..%2Fx&method=guide,graft&seed=-1&model=%3Cb%3E");
  await expect(page.getByRole("alert")).toHaveText([
    /model, “<b>”/,
    /domain, “..\/x”/,
    /seed, “-1”/,
  ]);
  await expect(page.getByRole("button", { pressed: true, name: /base/i })).toHaveText([
    "Graft on the base",
    "Base as a guide",
  ]);
  await expect(page).toHaveURL(/#compare\?method=guide,graft$/);
  await page.goto("./#nowhere");
  await expect(textBox(page)).toBeVisible();
  await expect(page.getByRole("alert").last()).toContainText("a view that this page does not have");
});

test("the page can be projected, and embedded as one tree or the Adapt view", async ({ page }) => {
  await openPage(page);
  const size = () =>
    textBox(page).evaluate((box) => Number.parseFloat(getComputedStyle(box).fontSize));
  const usual = await size();
  await button(page, "Share and show").click();
  await page.getByRole("menuitem", { name: /^Projector mode/ }).click();
  expect(await size()).toBeGreaterThan(1.2 * usual);
  await expectNoSidewaysScroll(page);

  await textBox(page).fill('Birds "sing". Dogs bark.');
  await button(page, "Share and show").click();
  await page.getByRole("menuitem", { name: /^Share or embed/ }).click();
  const frame = await page.getByLabel("For your own page", { exact: true }).inputValue();
  await page.route("**/host/", (route) => route.fulfill({ contentType: "text/html", body: frame }));
  await page.goto("host/");
  const inner = page.frameLocator("iframe");
  await expect(inner.locator("[data-word]")).toHaveText(["Birds", '"', "sing", '"', "."]);
  await expect(inner.getByRole("navigation").or(inner.getByRole("textbox"))).toHaveCount(0);

  await page.goto("./#adapt?domain=recipes&embed=1");
  await ready(page);
  await expect(page.getByRole("navigation", { name: "Views" })).toHaveCount(0);
});
