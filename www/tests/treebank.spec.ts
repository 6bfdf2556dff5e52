// Real treebank work. The trees are brought as CoNLL-U, so that no test leans on a parser's guess.

import type { Page } from "@playwright/test";
import {
  arc,
  attach,
  button,
  exportItem,
  headsIn,
  lists,
  openSentence,
  panel,
  ready,
  saved,
} from "./adapt";
import { downloaded, expect, expectAccessible, test } from "./fixtures";
import { boxOf, conllu, expectNoSidewaysScroll, textBox, words } from "./trees";

/** A tree that no parser would draw. */
const ODD = conllu("Feed NOUN 4 compound", "the ADV 1 advmod", "old VERB 1 acl", "cat NOUN 0 root");
const PURR = conllu("Cats NOUN 2 nsubj", "purr VERB 0 root");
const CHASE = conllu("Cats NOUN 2 nsubj", "chase VERB 0 root", "mice NOUN 2 obj");

/** Twelve clauses of five words, all joined to the first verb. */
const LONG = conllu(
  ...Array.from({ length: 12 }, (_, clause) => {
    const [subject, verb, object] = [2, 3, 5].map((place) => 5 * clause + place);
    return [
      `the DET ${subject} det`,
      `gardeners NOUN ${verb} nsubj`,
      clause ? "watered VERB 3 parataxis" : "watered VERB 0 root",
      `young ADJ ${object} amod`,
      `trees NOUN ${verb} obj`,
    ];
  }).flat(),
);

const word = (page: Page, number: number) => panel(page).locator(`[data-word="${number}"]`);
const exported = async (page: Page) =>
  (await downloaded(page, () => exportItem(page, "CoNLL-U"))).text;

async function bring(page: Page, ...trees: string[]) {
  await page.goto("./#adapt");
  await page.getByLabel("Your text").fill(trees.join(""));
  await button(page, "Start with this text").click();
  await ready(page);
}

async function type(page: Page, number: number, key: string, text: string) {
  await word(page, number).focus();
  await page.keyboard.press(key);
  await page.getByRole("combobox", { name: / of “/ }).fill(text);
  await page.keyboard.press("Enter");
}

async function more(page: Page, name: string) {
  await button(page, "More").click();
  await page.getByRole("menuitem", { name }).click();
}

test.use({ viewport: { width: 1366, height: 768 } });

test("trees that the user brings are shown and exported as they came, unless hidden", async ({
  page,
}) => {
  await bring(page, ODD);
  await button(page, "Approve").click();
  expect(await exported(page)).toContain(ODD);

  await page.getByRole("link", { name: "Parse", exact: true }).click();
  await textBox(page).fill(ODD.replace("old", "fat"));
  await expect(words(page).nth(2)).toHaveText("fat");
  await button(page, "Fix this tree").click();
  await expect(arc(page, 3)).toHaveAttribute("data-label", "acl");

  await button(page, "Open in Adapt").click();
  await button(page, "Add text").click();
  await page.getByLabel("Your text").fill(conllu("We ADP 2 case", "slept NOUN 0 root"));
  await page.getByLabel("Hide its trees").check();
  await button(page, "Add").click();
  await openSentence(page, "We slept");
  await expect(panel(page)).toContainText(/differs? from the prepared answer/);
});

test("what a re-parse moves is marked and counted, and can be taken back or turned off", async ({
  page,
}) => {
  await bring(page, ODD);
  await attach(page, 3, 4);
  await expect(arc(page, 2)).toHaveAttribute("data-head", "1");
  await more(page, "Let the parser redo this tree");
  await expect(arc(page, 2)).toHaveAttribute("data-moved", "head");
  await expect(panel(page).locator('[data-tag-of="2"]')).toHaveAttribute("data-moved");
  const arcs = await panel(page).locator('[data-moved="head"]').count();
  await expect(panel(page)).toContainText(`The parser changed ${arcs} arc`);
  await expectAccessible(page);

  await button(page, "Keep only my edit").click();
  await expect(arc(page, 2)).toHaveAttribute("data-head", "1");
  await expect(arc(page, 3)).toHaveAttribute("data-head", "4");
  await button(page, "Undo keeping only your edit").click();
  await expect(arc(page, 2)).toHaveAttribute("data-moved");

  await page.getByRole("switch", { name: "Re-parse" }).uncheck();
  await attach(page, 1, 3);
  await button(page, "Approve").click();
  expect(headsIn(await exported(page))).toEqual([["3", "1", "4", "0"]]);
});

test("a reload keeps the open sentence, the queue's order and undo, and doubtful storage is mentioned once", async ({
  page,
}) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => false;
  });
  await bring(page, PURR, ODD, CHASE);
  await page.getByLabel("Order of the queue").selectOption("benefit");
  await openSentence(page, "Feed the old cat");
  await attach(page, 2, 3);
  const note = page.getByRole("note", { name: "Keeping your work" });
  const copy = await downloaded(page, () => button(page, "Download a copy").click());
  expect(copy.text).toContain('"heads":[2]');
  await saved(page);

  await page.reload();
  await expect(arc(page, 2)).toHaveAttribute("data-head", "3");
  await expect(page.getByLabel("Order of the queue")).toHaveValue("benefit");
  await button(page, "Undo the edit").click();
  await expect(arc(page, 2)).toHaveAttribute("data-head", "1");
  await expect(note).toBeHidden();
});

test("every word of a 60-word sentence is in sight, and can be attached across rows", async ({
  page,
}) => {
  await bring(page, LONG);
  const drawing = panel(page).locator(".drawing");
  await drawing.evaluate((svg) => svg.scrollIntoView());
  for (const number of [1, 15, 30, 45, 60]) {
    await expect(word(page, number)).toBeInViewport({ ratio: 0.99 });
    await expect(arc(page, number).locator("text")).toBeInViewport({ ratio: 0.99 });
  }
  expect((await boxOf(word(page, 1))).height).toBeGreaterThan(20);
  await expect(arc(page, 58)).toHaveText("parataxis ↑watered");

  await word(page, 55).dragTo(word(page, 8), { steps: 4 });
  await expect(arc(page, 55)).toHaveAttribute("data-head", "8");
  await expect(panel(page).locator(".running-text mark")).toHaveText(["young", " ", "trees"]);

  const row = async () => (await boxOf(panel(page).locator(".word:focus"))).y;
  const start = await row();
  await page.keyboard.press("Shift+ArrowUp");
  await expect.poll(row).toBeLessThan(start - 40);

  const narrow = await boxOf(drawing);
  await button(page, "Wide").click();
  await expect.poll(async () => (await boxOf(drawing)).height).toBeLessThan(narrow.height);
  await word(page, 1).press("+");
  await expect.poll(async () => (await boxOf(word(page, 1))).height).toBeGreaterThan(25);
  await expectNoSidewaysScroll(page);
});

test("on a phone the opening example shows whole", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("./#parse");
  await page.getByRole("figure").scrollIntoViewIfNeeded();
  await expect(words(page).first()).toBeVisible();
  for (const each of await words(page).all()) await expect(each).toBeInViewport({ ratio: 0.99 });
});

test("lemma, features, comments and source are edited, with the treebank's values offered", async ({
  page,
}) => {
  const rich = CHASE.replace("Cats\t_\tNOUN\t_\t_", "Cats\tcat\tNOUN\tNNS\tNumber=Plur");
  await bring(page, PURR, rich);
  await button(page, "Details").click();
  await button(page, "XPOS none").click();
  await page.getByRole("option", { name: "NNS 1× this word" }).click();
  await type(page, 1, "d", "ca");
  await type(page, 2, "g", "Tense=Pres Mood=Ind");
  await expect(button(page, "Features Mood=Ind|Tense=Pres")).toBeVisible();

  await button(page, "Comments").click();
  await page.getByLabel("Comments, one a line").fill("note = <b>check</b>");
  await button(page, "Apply").click();
  await button(page, "CoNLL-U").click();
  const box = page.getByLabel("CoNLL-U of this sentence");
  const source = await box.inputValue();
  await box.fill(source.replace("\t2\t", "\t7\t"));
  await button(page, "Apply").click();
  await expect(page.getByRole("dialog")).toContainText("line 2");
  await expectAccessible(page);
  await box.fill(source.replace("nsubj\t_\t_", "vocative\t_\tGloss=a"));
  await button(page, "Apply").click();
  await button(page, "Approve").click();
  const text = await exported(page);
  expect(text).toContain("# note = <b>check</b>");
  expect(text).toContain("1\tCats\tca\tNOUN\tNNS\t_\t2\tvocative\t_\tGloss=a\n");
});

test("a broken rule of UD and a mistyped label are pointed out, but not in another scheme", async ({
  page,
}) => {
  const warnings = page.getByRole("list", { name: "Warnings" }).getByRole("button");
  await bring(page, CHASE);
  await word(page, 3).press("l");
  await page.keyboard.type("nsbj");
  await expect(page.getByRole("listbox").getByRole("option", { selected: true })).toContainText(
    "Did you mean nsubj?",
  );
  await page.keyboard.press("Enter");
  await expect(warnings).toHaveText(["“chase” has two subjects, “Cats” and “mice”."]);
  await expect(panel(page).locator(".editor-status")).toContainText("has two subjects");
  await word(page, 1).focus();
  await warnings.click();
  await expect(word(page, 3)).toBeFocused();
  await expect(word(page, 3)).toHaveAttribute("data-warned");
  await button(page, "Approve").click();

  await button(page, "Add text").click();
  await page
    .getByLabel("Your text")
    .fill(conllu("Dogs NNS 2 nsubj", "see VBP 0 root", "us PRP 2 nsubj"));
  await button(page, "Add").click();
  await openSentence(page, "Dogs see us");
  await expect(warnings).toHaveCount(0);
});

test("a search marks its hits, changes them all in one step, and lists inconsistencies", async ({
  page,
}) => {
  await bring(page, PURR, CHASE, PURR.replace("nsubj", "vocative"), PURR);
  await button(page, "Search").click();
  const search = page.getByRole("region", { name: "Search" });
  await page.keyboard.type("cats\n");
  await expect(search).toContainText("4 hits in 4 sentences");
  await expect(words(search).first()).toBeInViewport();

  await search.getByRole("radio", { name: "Pattern" }).check();
  await button(page, "Find").click();
  await expect(search.locator(".word[data-found]")).toHaveText(["Cats", "purr", "Cats", "purr"]);
  await expect(search.locator(".arc[data-found]")).toHaveText(["nsubj", "nsubj"]);
  await search.getByText("Change all hits").click();
  await search.getByLabel("Node to change").selectOption("S");
  await search.getByLabel("New value").fill("nsubj:mine");
  await button(page, "Change all").click();
  await expect(search).toContainText("Changed 2 words in 2 sentences");
  await expect(arc(page, 1)).toHaveAttribute("data-label", "nsubj:mine");
  await expectAccessible(page);
  await button(page, "Undo the change in all hits").click();
  await expect(search.locator(".arc[data-found]")).toHaveCount(2);

  await search.getByRole("radio", { name: "Inconsistencies" }).check();
  await button(page, "Cats is vocative 1×").click();
  await button(page, "Open sentence 3").click();
  await expect(arc(page, 1)).toHaveAttribute("data-found");

  await search.getByLabel("Request").fill("global { is_projective }");
  await button(page, "Find").click();
  await expect(search.getByRole("alert")).toContainText("“global { }”");
});

test("a treebank in Parse is searched there, and goes to Adapt as a numbered list that scrolls", async ({
  page,
}) => {
  const many = Array.from({ length: 200 }, (_, index) => PURR.replace("Cats", `Cat${index + 1}`));
  await page.goto("./#parse");
  await textBox(page).fill(many.join(""));
  await button(page, "Search").click();
  await page.getByRole("dialog").getByLabel("Word", { exact: true }).last().fill("cat150");
  await button(page, "Find").click();
  await expect(page.getByRole("list", { name: "Hits" })).toContainText("Sentence 150");
  await button(page, "Close").click();

  await button(page, "Edit all in Adapt").click();
  await lists(page).getByRole("button", { name: "1 Cat1 purr" }).hover();
  await page.mouse.wheel(0, 20_000);
  await lists(page).getByRole("button", { name: "200 Cat200 purr" }).click();
  await expect(word(page, 1)).toHaveText("Cat200");
});

test("the keys go on working when the word or button with the focus goes away", async ({
  page,
}) => {
  await bring(page, LONG, PURR, CHASE);
  await word(page, 26).press("a");
  await expect(word(page, 1)).toHaveText("Cats");
  await expect(word(page, 1)).toBeFocused();
  await page.keyboard.press("a");
  await expect(word(page, 2)).toHaveText("chase");
  await page.keyboard.press("a");
  await expect(panel(page).getByRole("heading")).toBeFocused();
  await page.keyboard.press("Control+z");
  await button(page, "Undo the approval").click();
  await button(page, "Undo the approval").click();
  await expect(word(page, 1)).toBeFocused();
});
