import type { Page } from "@playwright/test";
import {
  arc,
  attach,
  button,
  CAT,
  choose,
  curve,
  DOG,
  exportItem,
  file,
  headsIn,
  learned,
  openSentence,
  panel,
  ready,
  saved,
  showList,
  startDomain,
  startText,
} from "./adapt";
import { downloaded, expect, expectAccessible, test } from "./fixtures";

async function newWorkspace(page: Page) {
  await button(page, "Workspaces").click();
  await button(page, "New workspace").click();
}

async function rename(page: Page, name: string) {
  await button(page, "Workspaces").click();
  await page.getByLabel("Name of this workspace").fill(name);
  await button(page, "Close").click();
  await expect(page.getByRole("heading", { name, exact: true })).toBeVisible();
}

/** Gives the worker far more training than it can finish before the test's next step. */
async function startLongTraining(page: Page) {
  await button(page, "Add text").click();
  await page.getByRole("radio", { name: "Already correct" }).check();
  const domains = ["biomedical", "questions"];
  await choose(
    page,
    "Choose a file",
    domains.map((id) => `domains/${id}/pool.conllu`),
  );
  await expect(button(page, "Approved 120")).toBeVisible();
  await expect(curve(page)).toHaveAttribute("aria-busy", "true");
}

test("an edit is still there after a reload, and so is the curve", async ({ page }) => {
  await startText(page, DOG, CAT);
  await button(page, "Approve").click();
  await learned(page, 1);
  await attach(page, 2, 3);
  await saved(page);
  const scores = await curve(page).getByRole("status").textContent();
  await page.reload();
  await learned(page, 1);
  await expect(arc(page, 2)).toHaveAttribute("data-head", "3");
  await expect(arc(page, 2)).toHaveAttribute("data-checked");
  await expect(curve(page).getByRole("status")).toHaveText(scores ?? "");
});

test("a reload in the middle of training loses nothing", async ({ page }) => {
  await startText(page, CAT);
  await startLongTraining(page);
  await saved(page);
  await page.reload();
  await learned(page, 120, 60_000);
  await ready(page);
});

test("a worker killed in the middle of training is reported, and training starts again", async ({
  page,
}) => {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...given: ConstructorParameters<typeof Worker>) {
        super(...given);
        addEventListener("kill-worker", () => this.terminate(), { once: true });
      }
    };
  });
  await startText(page, CAT);
  await attach(page, 2, 3);
  await startLongTraining(page);
  await page.evaluate(() => dispatchEvent(new Event("kill-worker")));
  await expect(page.getByRole("alert")).toContainText("was restarted");
  await learned(page, 120, 60_000);
  await expect(arc(page, 2)).toHaveAttribute("data-head", "3");
  await expect(button(page, "Undo adding sentences")).toBeEnabled();
});

test("a second tab is told of the first one's edits, and never overwrites them", async ({
  page,
  context,
}) => {
  await startText(page, CAT, DOG);
  await saved(page);
  const second = await context.newPage();
  await second.goto("./#adapt");
  await ready(second);

  await attach(page, 2, 3);
  await button(second, "Load the latest").click();
  await openSentence(second, CAT);
  await expect(arc(second, 2)).toHaveAttribute("data-head", "3");

  await attach(page, 2, 1);
  await expect(second.getByRole("alert")).toContainText("Another tab has changed");
  await attach(second, 3, 1);
  await expect(second.getByRole("heading", { name: "My text (copy)" })).toBeVisible();
  await saved(second);

  for (const [name, heads] of [
    ["My text", ["1", "4"]],
    ["My text (copy)", ["3", "1"]],
  ] as const) {
    await newWorkspace(page);
    await button(page, `Open ${name}`).click();
    await openSentence(page, CAT);
    await expect(arc(page, 2)).toHaveAttribute("data-head", heads[0]);
    await expect(arc(page, 3)).toHaveAttribute("data-head", heads[1]);
  }
});

test("when storage is full there is a warning and a download, and a later save catches up", async ({
  page,
  context,
  baseURL,
}) => {
  const devtools = await context.newCDPSession(page);
  const origin = new URL(baseURL ?? "").origin;
  await page.goto("./");
  await devtools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await startDomain(page, "Recipes");
  await button(page, "Approve").click();
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await expectAccessible(page);
  const { text } = await downloaded(page, () => button(page, "Download workspace").click());
  expect(text).toContain('"status":"approved"');

  await devtools.send("Storage.overrideQuotaForOrigin", { origin });
  await button(page, "Try again").click();
  await saved(page);
  await page.reload();
  await expect(button(page, "Approved 1")).toBeVisible();
  await expect(button(page, "Queue 59")).toBeVisible();
});

test("when storage is blocked the work goes on in the tab, which warns before it closes", async ({
  page,
}) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied", "SecurityError");
        },
      });
    }
  });
  await startText(page, CAT);
  await attach(page, 2, 3);
  await expect(page.getByRole("alert")).toContainText("storage is blocked");
  await newWorkspace(page);
  await expect(page.getByText("not saved")).toBeVisible();
  await button(page, "Open My text").click();
  await expect(arc(page, 2)).toHaveAttribute("data-head", "3");
  const { text } = await downloaded(page, () => button(page, "Download workspace").click());
  expect(text).toContain('"heads":[2]');

  const [dialog] = await Promise.all([
    page.waitForEvent("dialog"),
    page.close({ runBeforeUnload: true }),
  ]);
  expect(dialog.type()).toBe("beforeunload");
  await dialog.dismiss();
});

test("importing several workspaces merges them and shows where they disagree", async ({ page }) => {
  const files = [];
  for (const [name, head] of [
    ["First", 3],
    ["Second", 1],
  ] as const) {
    await startText(page, CAT, DOG);
    await rename(page, name);
    await attach(page, 2, head);
    await button(page, "Approve").click();
    const exported = await downloaded(page, () => exportItem(page, "Workspace"));
    files.push(file(exported.name, exported.bytes));
    await newWorkspace(page);
    await button(page, `Delete ${name}`).click();
    await button(page, "Delete for good").click();
    await expect(button(page, `Delete ${name}`)).toBeHidden();
  }
  await expect(page.getByText("Carry on")).toBeHidden();

  await choose(page, "Import workspaces", files);
  await expect(page.getByText("0 sentences added, 0 updated, 1 disagreement")).toBeVisible();
  await expect(panel(page)).toContainText("Which tree is right?");
  await learned(page, 0);
  await expectAccessible(page);
  await button(page, "Keep this tree, from Second").click();
  await learned(page, 1);
  const { text } = await downloaded(page, () => exportItem(page, "CoNLL-U"));
  expect(headsIn(text)).toEqual([["0", "1", "4", "1"]]);
});

test("another workspace of this browser can be merged in", async ({ page }) => {
  await startText(page, CAT);
  await button(page, "Approve").click();
  await newWorkspace(page);
  await startText(page, DOG);
  await button(page, "Workspaces").click();
  await expect(button(page, "Merge in My text")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Merge in My text").click();
  await learned(page, 1);
  await showList(page, "Approved");
  await openSentence(page, CAT);
});

test("a damaged, newer or foreign workspace file is refused with its cause", async ({ page }) => {
  await startText(page, CAT);
  const { text } = await downloaded(page, () => exportItem(page, "Workspace"));
  await newWorkspace(page);
  await choose(page, "Import workspaces", [
    file("cut", text.slice(0, -20)),
    file("new", text.replace(/"version":\d+/, '"version":99')),
    file("other", CAT),
  ]);
  await expect(page.getByRole("alert")).toHaveText([
    /damaged at line 2/,
    /format version 99/,
    /not a Regraft workspace/,
  ]);
});

test("a saved workspace that has been damaged says so, and can still be downloaded", async ({
  page,
}) => {
  await startText(page, CAT);
  await saved(page);
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open("regraft");
        opening.onsuccess = () => {
          const transaction = opening.result.transaction("pages", "readwrite");
          const walk = transaction.objectStore("pages").openCursor();
          walk.onsuccess = () => walk.result?.update(walk.result.value.slice(0, -20));
          transaction.oncomplete = () => resolve(undefined);
        };
      }),
  );
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("damaged at line 2");
  const { text } = await downloaded(page, () => button(page, "Download it as it is").click());
  expect(text).toContain(CAT);
});
