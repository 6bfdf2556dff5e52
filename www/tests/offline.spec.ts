import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { writeServiceWorker } from "../build/offline.ts";
import { button, learned, ready, saved } from "./adapt";
import { expect, test } from "./fixtures";
import { openPage, parse } from "./trees";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** A copy of the site on a server that the test can change, and cut off. */
const withOwnSite = test.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  site: async ({}, use, testInfo) => {
    const site = { folder: testInfo.outputPath("site"), asked: [], reachable: true, url: "" };
    cpSync("../dist", site.folder, { recursive: true });
    const server = createServer((request, response) => {
      if (!site.reachable) return request.destroy();
      const path = request.url === "/" ? "index.html" : request.url.slice(1);
      site.asked.push(path);
      response.setHeader("content-type", TYPES[extname(path)] ?? "application/octet-stream");
      response.end(readFileSync(join(site.folder, path)));
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    site.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    await use(site);
    server.close();
  },
  baseURL: ({ site }, use) => use(site.url),
  serviceWorkers: "allow",
  allowedErrors: /Failed to (load|fetch)|fetching the script|valid digest/,
});

withOwnSite("works with no network, and an update keeps the saved work", async ({ page, site }) => {
  await openPage(page);
  await expect(page.locator("html")).toHaveAttribute("data-offline", "ready");
  site.reachable = false;
  await page.reload();
  await parse(page, "Birds sing.", ["Birds", "sing", "."]);
  await page.goto("./#adapt?domain=recipes");
  await ready(page);
  await button(page, "Approve").click();
  await learned(page, 1);
  await saved(page);

  const index = join(site.folder, "index.html");
  writeFileSync(index, readFileSync(index, "utf8").replace("<body", '<body data-version="next"'));
  await writeServiceWorker(site.folder);
  Object.assign(site, { reachable: true, asked: [] });
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByText("A new version of Regraft is ready")).toBeVisible();
  await expect(page.locator("body")).not.toHaveAttribute("data-version");
  await button(page, "Reload").click();
  await expect(page.locator("body")).toHaveAttribute("data-version", "next");
  await learned(page, 1);
  expect(site.asked).toContain("index.html");
  expect(site.asked).not.toContain("models/en_neural.regraft");
});

withOwnSite(
  "an update in one tab leaves another the files of its own version",
  async ({ page, context, site }) => {
    await openPage(page);
    await expect(page.locator("html")).toHaveAttribute("data-offline", "ready");
    const older = await context.newPage();
    await openPage(older);

    // The next version has no such script, and other text under an old name.
    const script = `assets/${readdirSync(join(site.folder, "assets")).find((name) => /^CompareView.*js$/.test(name))}`;
    const pool = "domains/recipes/pool.conllu";
    rmSync(join(site.folder, script));
    writeFileSync(join(site.folder, pool), "next");
    await writeServiceWorker(site.folder);
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
    await expect(page.locator("html")).toHaveAttribute("data-offline", "ready");

    site.reachable = false;
    const read = async (path: string) => (await fetch(path)).text();
    expect(await page.evaluate(read, pool)).toBe("next");
    expect(await older.evaluate(read, pool)).toContain("# text");
    await older.getByRole("link", { name: "Compare" }).click();
    await expect(button(older, "Start the race")).toBeVisible();

    await older.close();
    await page.reload();
    const isKept = async (path: string) =>
      Boolean(await caches.match(path, { ignoreSearch: true }));
    await expect.poll(() => page.evaluate(isKept, script)).toBe(false);
  },
);

test.describe("the security policy", () => {
  test.use({ allowedErrors: /Content Security Policy|outside the site's folder/ });

  test("stops the page and its worker from asking another origin", async ({ page, baseURL }) => {
    await openPage(page);
    // The same test server, under a name that makes it another origin.
    const other = `${baseURL?.replace("127.0.0.1", "localhost")}index.html`;
    const ask = (address: string) =>
      new Promise((resolve) => {
        addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
        fetch(address, { mode: "no-cors" }).then(
          () => resolve("fetched"),
          () => {},
        );
      });
    expect(await page.evaluate(ask, other)).toBe("connect-src");
    expect(await page.workers()[0]?.evaluate(ask, other)).toBe("connect-src");
  });
});
