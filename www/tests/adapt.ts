// What the Adapt view's specs and its benchmark do again and again.

import { expect, type Page } from "@playwright/test";

export const CAT = "Feed the old cat";
export const DOG = "Walk the young dog";

export const panel = (page: Page) => page.getByRole("region", { name: "Sentence", exact: true });
export const curve = (page: Page) => page.getByRole("region", { name: "Learning curve" });
export const lists = (page: Page) => page.getByRole("region", { name: "Sentences", exact: true });
export const button = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true });
export const arc = (page: Page, word: number) => panel(page).locator(`[data-dependent="${word}"]`);

/** Waits until the editor shows a tree that can be approved. */
export const ready = (page: Page) => expect(button(page, "Approve")).toBeEnabled();

export const saved = (page: Page) => expect(page.getByText("Saved in this browser")).toBeVisible();

/** Waits until the model and its curve have caught up with this many approved sentences. */
export async function learned(page: Page, sentences: number, timeout?: number): Promise<void> {
  const caughtUp = page.locator(`[data-learned="${sentences}"][aria-busy="false"]`);
  await expect(caughtUp).toBeVisible({ timeout });
}

export async function startDomain(page: Page, name: string): Promise<void> {
  await page.goto("./#adapt");
  await button(page, name).click();
  await ready(page);
}

/** Starts a workspace of these sentences, and opens the first. */
export async function startText(page: Page, ...sentences: string[]): Promise<void> {
  await page.goto("./#adapt");
  await page.getByLabel("Your text").fill(sentences.join("\n"));
  await page.getByLabel("One sentence a line").check();
  await button(page, "Start with this text").click();
  await ready(page);
  await openSentence(page, sentences[0] ?? "");
}

/** Opens a sentence from the list on show. */
export async function openSentence(page: Page, text: string): Promise<void> {
  const row = lists(page).getByRole("button", { name: text });
  await row.click();
  await expect(row).toHaveAttribute("aria-current", "true");
  await expect(arc(page, 1)).toBeAttached();
}

export const showList = (page: Page, name: string) =>
  lists(page)
    .getByRole("button", { name: new RegExp(`^${name} [\\d,]+$`) })
    .click();

export async function attach(page: Page, word: number, head: number): Promise<void> {
  await panel(page).locator(`[data-word="${word}"]`).click();
  await panel(page).locator(`[data-word="${head}"]`).click();
  await expect(arc(page, word)).toHaveAttribute("data-head", String(head));
}

export const file = (name: string, content: string | Buffer) => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(content),
});

/** Answers the file chooser that the button called `name` opens. */
export async function choose(
  page: Page,
  name: string,
  files: string[] | ReturnType<typeof file>[],
) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, name).click(),
  ]);
  await chooser.setFiles(files);
}

export async function exportItem(page: Page, name: string): Promise<void> {
  await button(page, "Export").click();
  await page.getByRole("menuitem", { name: new RegExp(`^${name} `) }).click();
}

/** The HEAD column of each sentence of a CoNLL-U file. */
export const headsIn = (conllu: string) =>
  conllu
    .trim()
    .split("\n\n")
    .map((sentence) =>
      [...sentence.matchAll(/^\d+\t(?:[^\t]*\t){5}([^\t]*)/gm)].map((row) => row[1]),
    );
