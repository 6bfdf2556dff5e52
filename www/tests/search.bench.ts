// Prints how long the page takes to search `en_ewt-train`, from the click to the frame with the hits.

import { join } from "node:path";
import { test } from "@playwright/test";
import { button, choose, learned, saved } from "./adapt";
import { processorSeconds } from "./processor";

const REQUESTS = [
  "pattern { V [upos=VERB]; V -[nsubj]-> S } without { V -[obj]-> O }",
  'pattern { X [form=re".*ing", Tense=Pres] }',
  "pattern { H -> A; H -> B; A.upos = B.upos; A << B }",
];

test("search in the page", async ({ page, browser }) => {
  const folder = process.env.REGRAFT_TREEBANKS;
  test.skip(!folder, "REGRAFT_TREEBANKS is not set");
  await page.goto("./#adapt");
  await choose(page, "Choose a file", [join(folder, "en_ewt-train.conllu")]);
  await learned(page, 0, 600_000);
  await saved(page);
  await button(page, "Search").click();
  await page.getByRole("radio", { name: "Pattern" }).check();
  const rows = ["| Request | Found | Time | Processor time |", "|---|---|---|---|"];
  for (const request of REQUESTS) {
    await page.getByLabel("Request").fill(request);
    const find = await button(page, "Find").elementHandle();
    const before = await processorSeconds(browser);
    const clock = await find.evaluate(async (element: HTMLElement) => {
      const start = performance.now();
      element.click();
      await new Promise(requestAnimationFrame);
      return (performance.now() - start) / 1000;
    });
    const processor = (await processorSeconds(browser)) - before;
    const found = await page.locator(".search [role=status] b").textContent();
    rows.push(`| \`${request}\` | ${found} | ${clock.toFixed(2)} s | ${processor.toFixed(2)} s |`);
  }
  console.log(rows.join("\n"));
});
