import { downloaded, expect, expectAccessible, test } from "./fixtures";
import {
  arc,
  conllu,
  expectNoSidewaysScroll,
  expectOneTree,
  openPage,
  parse,
  textBox,
  words,
} from "./trees";

test.beforeEach(({ page }) => openPage(page));

test("opens on a parsed example, served from a sub-folder", async ({ page }) => {
  expect(new URL(page.url()).pathname).toBe("/some/sub-folder/");
  await expect(textBox(page)).not.toBeEmpty();
  await expectOneTree(page);
  await expect(words(page).first()).toBeInViewport();
  await expectAccessible(page);
});

test("draws labelled arcs as the user types, and ends on the last keystroke's", async ({
  page,
}) => {
  await textBox(page).clear();
  await textBox(page).pressSequentially("She opened");
  await expect(words(page)).toHaveText(["She", "opened"]);
  await textBox(page).pressSequentially(" the door.");
  await expect(words(page)).toHaveText(["She", "opened", "the", "door", "."]);
  await expect(arc(page, 1)).toHaveAttribute("data-head", "2");
  await expect(arc(page, 1)).toHaveAttribute("data-label", "nsubj");
  await expect(arc(page, 4)).toHaveAttribute("data-label", "obj");

  await words(page).first().hover();
  await expect(page.locator("figcaption")).toContainText(
    /She depends on opened as subject.*% sure/,
  );
});

test("marks the arcs that the parser doubts, in the tree and the table", async ({ page }) => {
  const jumble = "of of the green under slowly which and bank run the to light".split(" ");
  await parse(page, jumble.join(" "), jumble);
  const doubtful = await page.locator("[data-doubtful]").count();
  expect(doubtful).toBeGreaterThan(0);
  await expect(page.getByText("In doubt")).toBeVisible();

  await page.getByRole("button", { name: "Table" }).click();
  await expect(page.getByRole("rowheader")).toHaveText(jumble);
  await expect(page.getByRole("table").locator(".doubtful")).toHaveCount(doubtful);
  await expectAccessible(page);
});

test("an example replaces the text", async ({ page }) => {
  await page.getByRole("button", { name: "A recipe" }).click();
  await expect(words(page).first()).toHaveText("Whisk");
});

test("says so when there is no text", async ({ page }) => {
  await parse(page, "  \n ", []);
  await expect(page.getByText("There is no text to parse yet")).toBeVisible();
});

test("can take each line as a sentence", async ({ page }) => {
  await textBox(page).fill("we met at the\nold mill");
  await expect(page.getByText("1 sentence, 6 words")).toBeVisible();
  await page.getByLabel("One sentence a line").check();
  await expect(page.getByRole("article")).toHaveCount(2);
});

test("can leave tokens as they are, here, in a link and in Adapt", async ({ page }) => {
  await textBox(page).fill("I don't know.");
  await page.getByLabel("Already tokenized").check();
  await expect(words(page)).toHaveText(["I", "don't", "know."]);
  await textBox(page).fill("I don't know.\nAsk (her)");
  await expect(page.getByText("2 sentences, 5 words")).toBeVisible();
  await expect(page).toHaveURL(/Ask.*tokens=1|tokens=1.*Ask/);
  await page.reload();
  await expect(page.getByText("2 sentences, 5 words")).toBeVisible();
  await page.getByRole("button", { name: "Correct all in Adapt" }).click();
  await expect(page).toHaveURL(/#adapt/);
  await expect(words(page).filter({ visible: true })).toHaveText(["I", "don't", "know."]);
});

test("ends a sentence at a heading or list item, and refuses a table", async ({ page }) => {
  await textBox(page).fill("Pack these things:\n- a warm coat\n- a torch");
  await expect(page.getByRole("article")).toHaveCount(3);
  await textBox(page).fill("Bees\tNOUN\nhum\tVERB\n.\tPUNCT");
  await expect(page.getByRole("alert")).toContainText("table of tokens");
});

test("shows pasted CoNLL-U as written, or parsed afresh", async ({ page }) => {
  await parse(page, conllu("She X 0 root", "sleeps X 1 odd"), ["She", "sleeps"]);
  await expect(arc(page, 2)).toHaveAttribute("data-label", "odd");
  await page.getByRole("radio", { name: "Base" }).check();
  await expect(arc(page, 1)).toHaveAttribute("data-label", "nsubj");
});

test("names the line of malformed CoNLL-U, and recovers when it is mended", async ({ page }) => {
  await parse(page, conllu("Birds NOUN 2 nsubj", "sing VERB two root"), []);
  await expect(page.getByRole("alert")).toContainText(/Line 2: the HEAD .two./);
  await expectAccessible(page);

  const spaced = conllu("Birds NOUN 2 nsubj", "sing VERB 0 root").replaceAll("\t", " ");
  await parse(page, spaced, ["Birds", "sing"]);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.getByRole("status").filter({ hasText: /spaces/ })).toBeVisible();
});

test("opens a UTF-16 file, and refuses one that is not text", async ({ page }) => {
  const open = (name: string, buffer: Buffer) =>
    page.locator("input[name=text]").setInputFiles({ name, mimeType: "text/plain", buffer });
  await open("notes.txt", Buffer.from("\ufeffThe café closed.\r\n", "utf16le"));
  await expect(words(page)).toHaveText(["The", "café", "closed", "."]);

  await open("notes.docx", Buffer.from("PK\x03\x04\x14\x00\x00\x00\x08\x00", "latin1"));
  await expect(page.getByRole("alert")).toContainText(/notes.docx was not opened.*not text/);
  await expect(words(page)).toHaveCount(4);
});

test("draws a long paste a page at a time, and exports all of it", async ({ page }) => {
  const text = Array.from({ length: 2500 }, (_, index) => `We counted ${index + 1} birds there.`);
  await page.context().grantPermissions(["clipboard-write"]);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text.join("\n\n"));
  await textBox(page).selectText();
  await textBox(page).press("ControlOrMeta+v");
  await expect(page.getByText("2,500 sentences, 15,000 words")).toBeVisible();
  await expect(page.getByRole("article")).toHaveCount(10);
  await page.getByRole("button", { name: "Later" }).click();
  await expect(words(page).nth(2)).toHaveText("11");

  await page.getByRole("button", { name: "Export all" }).click();
  const file = await downloaded(page, () =>
    page.getByRole("menuitem", { name: "CoNLL-U" }).click(),
  );
  expect(file.text.match(/\t0\troot\t/g)).toHaveLength(2500);

  await page.getByRole("button", { name: "Clear" }).click();
  await parse(page, "Birds sing.", ["Birds", "sing", "."]);
});

test("fits a phone, where only the tree scrolls sideways", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.getByRole("button", { name: "Export" }).click();
  await expect(page.getByRole("menu")).toBeInViewport({ ratio: 0.99 });
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test("remembers a choice of dark colours", async ({ page }) => {
  await page.getByRole("button", { name: "Switch to dark colours" }).click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(20, 23, 26)");
});
