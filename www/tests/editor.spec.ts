import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./fixtures";
import {
  arc,
  boxOf,
  conllu,
  expectNoSidewaysScroll,
  expectOneTree,
  openPage,
  parse,
  words,
} from "./trees";

/** Opens these words in the editor, by way of "Fix this tree". */
async function edit(page: Page, text: string, forms = text.split(" ")) {
  await openPage(page);
  await parse(page, text, forms);
  await page.getByRole("button", { name: "Fix this tree" }).click();
  const editor = page.locator(".editor");
  await expect(words(editor)).toHaveText(forms);
  const word = (number: number) => words(editor).nth(number - 1);
  const keys = async (...pressed: string[]) => {
    for (const key of pressed) await page.keyboard.press(key);
  };
  const expectArc = (dependent: number, name: "head" | "label" | "checked", value: string) =>
    expect(arc(editor, dependent)).toHaveAttribute(`data-${name}`, value);
  return { editor, word, keys, expectArc };
}

test("two clicks attach a word and pin its arc; Escape cancels", async ({ page }) => {
  const { editor, word, keys, expectArc } = await edit(page, "She opened the door");
  await word(3).click();
  await expect(editor.getByRole("status")).toHaveText("Now choose the head of “the”.");
  await keys("Escape");
  await word(1).click();
  await expectArc(3, "head", "4");

  await word(4).click();
  await expectArc(1, "head", "4");
  await expectArc(1, "checked", "true");
  await editor.getByRole("checkbox", { name: "Checked" }).click();
  await expectArc(1, "head", "2");
});

test("a drag attaches a word, scrolling a long sentence on the way", async ({ page }) => {
  const forms = Array.from({ length: 40 }, (_, index) => `word${index + 1}`);
  const rows = forms.map((form, index) => `${form} NOUN ${index} ${index ? "dep" : "root"}`);
  const { editor, word, expectArc } = await edit(page, conllu(...rows), forms);
  await editor.getByRole("button", { name: "View" }).click();
  await page.getByRole("menuitem", { name: "on one line" }).click();
  await word(2).hover();
  const [from, frame] = [await boxOf(word(2)), await boxOf(editor)];
  await page.mouse.down();
  await page.mouse.move(frame.x + frame.width + 10, from.y + 5, { steps: 4 });
  await expect(word(40)).toHaveAttribute("data-target");
  await page.mouse.up();
  await expectArc(2, "head", "40");
});

test("attaching a word under its own dependent leaves one tree", async ({ page }) => {
  const { editor, word, expectArc } = await edit(page, "She opened the door");
  await word(2).click();
  await word(3).click();
  await expectArc(2, "head", "3");
  await expectOneTree(editor);
});

test("labels and tags are found by meaning, and a new label can be typed", async ({ page }) => {
  const { editor, keys, expectArc } = await edit(page, "She opened the door");
  await arc(editor, 4).locator("text").click();
  await page.getByRole("combobox", { name: "Label of “door”" }).fill("indirect");
  await expect(editor.getByRole("option", { selected: true })).toContainText("iobj");
  await expectAccessible(page);
  await keys("Enter");
  await expectArc(4, "label", "iobj");

  await editor.getByRole("button", { name: /^Label/ }).click();
  await page.getByRole("combobox", { name: /^Label/ }).fill("two words");
  await keys("Enter");
  await expect(editor.getByRole("status")).toContainText("cannot be empty or _, or hold a space");
  await page.getByRole("combobox", { name: /^Label/ }).fill("obj:mine");
  await page.getByRole("option", { name: /add as a new label/ }).click();
  await expectArc(4, "label", "obj:mine");

  await editor.locator("[data-tag-of='4']").click();
  await page.getByRole("option", { name: /^PROPN/ }).click();
  await expect(editor.locator("[data-tag-of='4']")).toHaveText("PROPN");
});

test("the keyboard alone sets a head, a label and the root", async ({ page }) => {
  const { editor, word, keys, expectArc } = await edit(page, "She opened the door");
  await word(2).focus();
  await keys("ArrowRight", "Enter", "Home", "Enter");
  await expectArc(3, "head", "1");
  await keys("l", "a", "m", "o", "d", "Enter");
  await expectArc(3, "label", "amod");
  await expect(word(3)).toBeFocused();
  await keys("End", "r");
  await expectArc(4, "head", "0");
  await expectOneTree(editor);

  await keys("?");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toContainText(
    "Make it the root",
  );
  await expectAccessible(page);
  await keys("Escape");
  await expect(word(4)).toBeFocused();
});

test("the table edits the same tree, and keeps the focus in place", async ({ page }) => {
  const { editor, keys, expectArc } = await edit(page, "She opened the door");
  await editor.getByRole("button", { name: "Table" }).click();
  await editor.getByRole("button", { name: "head of “the”: 4 door" }).press("Enter");
  await keys("S", "h", "e", "Enter");
  await expectArc(3, "head", "1");
  await expect(editor.getByRole("button", { name: "head of “the”: 1 She" })).toBeFocused();
  await expect(editor.getByRole("status")).toHaveText("“the” now depends on “She”.");

  await editor.getByRole("checkbox", { name: "Arc into “door” checked" }).press("Space");
  await expectArc(4, "checked", "true");
  await expectAccessible(page);
});

test("a word splits and merges, and other corrections follow their words", async ({ page }) => {
  const forms = ["Thanks", "alot", "Mia"];
  const text = conllu("Thanks NOUN 0 root", "alot ADV 1 advmod", "Mia PROPN 1 vocative");
  const { editor, word, keys, expectArc } = await edit(page, text, forms);
  await word(3).click();
  await word(2).click();
  await keys("ArrowLeft", "s");
  await page.getByLabel(/should split/).fill("a lot");
  await keys("Enter");
  await expect(words(editor)).toHaveText(["Thanks", "a", "lot", "Mia"]);
  await expectArc(4, "head", "2");
  await expectOneTree(editor);

  await editor.getByRole("button", { name: "Split or merge" }).click();
  await page.getByRole("menuitem", { name: "Merge with the next word" }).click();
  await expect(words(editor)).toHaveText(forms);
  await expectArc(3, "head", "2");
});

test("a word in a multiword token is a head by its own number", async ({ page }) => {
  const { editor, word, keys, expectArc } = await edit(page, "Mia's cat", ["Mia", "'s", "cat"]);
  await word(3).click();
  await word(1).click();
  await expectArc(3, "head", "1");

  await keys("Home", "w");
  await expect(editor.locator("[data-token]")).toHaveCount(0);
  await keys("w", "Enter");
  await expect(editor.locator("[data-token='1-2']")).toHaveText("Mia's");
});

test("a sentence splits in two and joins again", async ({ page }) => {
  const { editor, word, keys } = await edit(page, "I ran she hid");
  await word(1).focus();
  await keys("b");
  await expect(editor.getByRole("status")).toHaveText("A sentence already begins here.");
  await keys("ArrowRight", "ArrowRight", "b");
  await expect(words(editor)).toHaveText(["I", "ran"]);
  await expectOneTree(editor);
  await keys("j");
  await expect(words(editor)).toHaveText(["I", "ran", "she", "hid"]);
  await expectOneTree(editor);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 700 }, hasTouch: true });

  test("two taps attach a word, and the label list fits the screen", async ({ page }) => {
    const { editor, word, expectArc } = await edit(page, "She opened the door");
    await word(3).tap();
    await word(1).tap();
    await expectArc(3, "head", "1");
    await editor.getByRole("button", { name: /^Label/ }).tap();
    await expect(page.getByRole("listbox")).toBeInViewport({ ratio: 0.99 });
    await expectNoSidewaysScroll(page);
  });
});

test("an approved fix shows in the Parse view, above the base parser's arc", async ({ page }) => {
  const { word, expectArc } = await edit(page, "She opened the door");
  await word(3).click();
  await word(1).click();
  await expectArc(3, "head", "1");
  await page.getByRole("button", { name: "Approve", exact: true }).click();

  await page.getByRole("button", { name: "Done" }).click();
  await expect(page.getByRole("radio", { name: "Adapted" })).toBeChecked();
  await expect(arc(page, 3)).toHaveAttribute("data-head", "1");
  await expect(page.locator("[data-old][data-dependent='3']:visible")).toHaveAttribute(
    "data-head",
    "4",
  );
  await expectAccessible(page);
  await page.getByRole("radio", { name: "Base" }).check();
  await expect(arc(page, 3)).toHaveAttribute("data-head", "4");
  await page.reload();
  await expect(arc(page, 3)).toHaveAttribute("data-head", "1");
});
