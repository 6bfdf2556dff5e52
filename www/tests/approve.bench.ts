// Prints how long the Adapt view takes from Approve to the updated curve, and what that costs.
// Build the site, then: npx playwright test --config playwright.bench.config.ts approve

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, expect, type Page, test } from "@playwright/test";
import { button, choose, file, learned } from "./adapt";
import { renderers } from "./processor";

const SIZES = [20, 200, 2000];
/** So many sentences wait in the queue, at most and at least. */
const [MOST_WAITING, FEWEST_WAITING] = [800, 20];
/** Each figure is the median of this many approvals. The hasty ones reach the size, and the others follow. */
const APPROVALS = 5;
/** Milliseconds from the last change of a tree to Approve: too few for a rehearsal, and enough. */
const [HASTE, LOOK] = [150, 1500];
const LONG_WAIT = 300_000;

const sentencesOf = (path: string) => readFileSync(path, "utf8").split(/(?<=\n\n)/);

function texts() {
  const own = (...names: string[]) =>
    names.flatMap((name) => sentencesOf(`domains/${name}.conllu`));
  const pool = own(
    "recipes/pool",
    "questions/pool",
    "questions/test",
    "biomedical/pool",
    "biomedical/test",
  );
  const found = [{ name: "built-in domains", pool, test: own("recipes/test") }];
  for (const name of ["en_atis", "en_genia"]) {
    const path = (part: string) =>
      join(process.env.REGRAFT_TREEBANKS ?? "", `${name}-${part}.conllu`);
    if (!existsSync(path("train"))) continue;
    found.push({
      name,
      // The train file of `en_genia` is too short by itself.
      pool: [...sentencesOf(path("train")), ...sentencesOf(path("test"))],
      test: sentencesOf(path("dev")),
    });
  }
  return found;
}

async function add(page: Page, purpose: string, sentences: string[]) {
  await button(page, "Add text").click();
  await page.getByRole("radio", { name: purpose }).check();
  await choose(page, "Choose a file", [file("text.conllu", sentences.join(""))]);
  await expect(page.getByRole("dialog")).toHaveCount(0, { timeout: LONG_WAIT });
}

/** Waits for the list of changed sentences too, which comes after the curve. */
async function idle(page: Page, approved: number) {
  await learned(page, approved, LONG_WAIT);
  await page.locator(`[data-reviewed="${approved}"]`).waitFor({ timeout: LONG_WAIT });
  // After that its trees are drawn one by one, and the next sentence is rehearsed.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1500)));
}

/** Approves the prepared answer after a `pause`, and returns the seconds until the frame with the new curve. */
async function timeApproval(browser: Browser, page: Page, approved: number, pause: number) {
  const approve = await button(page, "Approve").elementHandle();
  await button(page, "More").click();
  const item = page.getByRole("menuitem", { name: "Show the prepared answer" });
  const answer = await item.elementHandle();
  // Only from here, since finding buttons by name is itself long work on the main thread.
  await browser.startTracing(page, { categories: ["toplevel"] });
  const clock = await page.evaluate(
    async ({ answer, approve, pause }) => {
      (answer as HTMLElement).click();
      await new Promise((resolve) => setTimeout(resolve, pause));
      const start = performance.now();
      (approve as HTMLElement).click();
      await new Promise((resolve) => {
        const options = { subtree: true, attributeFilter: ["data-learned"] };
        new MutationObserver(resolve).observe(document.body, options);
      });
      await new Promise(requestAnimationFrame);
      return (performance.now() - start) / 1000;
    },
    { answer, approve, pause },
  );
  await idle(page, approved);
  return { clock, longestTask: longestMainThreadTask(await browser.stopTracing()) };
}

function median(seconds: number[]): string {
  return `${seconds.toSorted((a, b) => a - b)[Math.floor(seconds.length / 2)]?.toFixed(2)} s`;
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds of the thread's own time. */
  tdur?: number;
  args?: { name?: string };
}

function longestMainThreadTask(trace: Buffer): number {
  const events: TraceEvent[] = JSON.parse(trace.toString()).traceEvents;
  const thread = ({ pid, tid }: TraceEvent) => `${pid} ${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === "CrRendererMain").map(thread));
  const tasks = events.filter((event) => event.name.endsWith("RunTask") && main.has(thread(event)));
  if (tasks.length === 0) throw new Error("The trace has no main-thread tasks.");
  return tasks.reduce((longest, { tdur = 0 }) => Math.max(longest, tdur), 0) / 1000;
}

/** The private memory of the largest renderer, which holds the page and its worker. Linux only. */
async function tabMegabytes(browser: Browser): Promise<string> {
  const kilobytes = (await renderers(browser))
    .filter(({ id }) => existsSync(`/proc/${id}/status`))
    .map(({ id }) =>
      Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]),
    );
  return kilobytes.length > 0 ? `${Math.round(Math.max(...kilobytes) / 1000)} MB` : "unknown";
}

test("approve to updated curve", async ({ browser }) => {
  const rows = [
    "| Text | Approved | Their words | To the curve, after a look | In haste | Longest main-thread task | Tab memory |",
    "|---|---|---|---|---|---|---|",
  ];
  for (const { name, pool, test: testSet } of texts()) {
    const page = await browser.newPage();
    await page.goto("./#adapt");
    await page.getByLabel("Hide its trees").check();
    const sizes = SIZES.filter((size) => size + FEWEST_WAITING <= pool.length);
    const waiting = pool.slice(Math.max(...sizes)).slice(0, MOST_WAITING);
    await choose(page, "Choose a file", [file("pool.conllu", waiting.join(""))]);
    await add(page, "Test set", testSet);
    let approved = 0;
    const timeApprovals = async (pause: number) => {
      const times = [];
      while (times.length < APPROVALS)
        times.push(await timeApproval(browser, page, ++approved, pause));
      return times;
    };
    for (const size of sizes) {
      await add(page, "Already correct", pool.slice(approved, size - APPROVALS));
      approved = size - APPROVALS;
      await idle(page, approved);
      const [hasty, looked] = [await timeApprovals(HASTE), await timeApprovals(LOOK)];
      await page.requestGC();
      const memory = await tabMegabytes(browser);
      const longest = Math.max(...[...hasty, ...looked].map(({ longestTask }) => longestTask));
      const words =
        pool
          .slice(0, size)
          .join("")
          .match(/^\d+\t/gm)?.length ?? 0;
      const cells = [
        name,
        size,
        `about ${(Math.round(words / 50) * 50).toLocaleString("en")}`,
        median(looked.map(({ clock }) => clock)),
        median(hasty.map(({ clock }) => clock)),
        `${longest.toFixed(0)} ms`,
        memory,
      ];
      rows.push(`| ${cells.join(" | ")} |`);
    }
    await page.close();
  }
  console.log(rows.join("\n"));
});
