// Prints how long the Parse view takes from a keystroke to its tree.

import { expect, test } from "@playwright/test";

const START =
  "After the long winter the old gardener, who had never trusted the forecast, grafted three new shoots onto the apple tree behind";
const LAST_WORD = "Northumberlandshire";

test("keystroke to tree", async ({ page }) => {
  await page.goto("./");
  const box = page.getByLabel("Text to parse");
  await box.fill(`${START} A`);
  await expect(page.locator("[data-word]")).toHaveCount(25);
  const times = await box.evaluate(
    async (field: HTMLTextAreaElement, { start, last }) => {
      const drawn = () => document.querySelector('[data-word="25"]')?.textContent;
      const milliseconds = [];
      for (let length = 1; length <= last.length; length++) {
        await new Promise((resolve) => setTimeout(resolve, 150));
        const word = last.slice(0, length);
        const before = performance.now();
        field.value = `${start} ${word}`;
        field.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise<void>((resolve) => {
          const options = { subtree: true, childList: true, characterData: true };
          const observer = new MutationObserver(() => {
            if (drawn() !== word) return;
            observer.disconnect();
            resolve();
          });
          observer.observe(document.body, options);
        });
        // Asking for a size makes the browser lay the tree out.
        document.body.getBoundingClientRect();
        milliseconds.push(performance.now() - before);
      }
      return milliseconds.sort((a, b) => a - b);
    },
    { start: START, last: LAST_WORD },
  );
  const [median, worst] = [times[times.length >> 1], times.at(-1)].map((time) => time?.toFixed(0));
  console.log(`Keystroke to laid-out tree, 25 words: median ${median} ms, worst ${worst} ms`);
});
