import { readFile } from "node:fs/promises";
import { test as base, expect, type Page } from "@playwright/test";
import axe from "axe-core";

export { expect };

/** Fails any test whose pages log an error or warning, throw, or ask another origin for anything. */
export const test = base.extend<{ allowedErrors: RegExp | undefined; cleanConsole: undefined }>({
  allowedErrors: [undefined, { option: true }],
  cleanConsole: [
    async ({ context, baseURL, allowedErrors }, use) => {
      const problems: string[] = [];
      context.on("console", (message) => {
        if (message.text().includes("blocked by Playwright")) return;
        if (["error", "warning"].includes(message.type())) problems.push(message.text());
      });
      context.on("weberror", (error) => problems.push(String(error.error().stack)));
      context.on("request", (request) => {
        const url = request.url();
        if (/^(http|ws)/.test(url) && !url.startsWith(baseURL ?? "")) {
          problems.push(`request outside the site's folder: ${url}`);
        }
      });
      await use(undefined);
      expect(problems.filter((problem) => !allowedErrors?.test(problem))).toEqual([]);
    },
    { auto: true },
  ],
});

/** Runs axe-core on the page as it stands, in light and in dark. */
export async function expectAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const { violations } = await page.evaluate<axe.AxeResults>(
      "axe.run({ resultTypes: ['violations'] })",
    );
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
    expect(found, `accessibility in ${colorScheme}`).toEqual([]);
  }
}

/** The name and content of the file that `action` makes the page save. */
export async function downloaded(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString("utf8") };
}
