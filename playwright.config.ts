import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

const port = Number(process.env.REGRAFT_PORT ?? 4183);
const folder = "/some/sub-folder/";
const baseURL = `http://127.0.0.1:${port}${folder}`;

export default defineConfig({
  testDir: "tests/browser",
  outputDir: "target/browser-tests",
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  // A site that does not start would otherwise wait out every test's time limit.
  maxFailures: 5,
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL,
    reducedMotion: "reduce",
    launchOptions: { executablePath: findChromium(), args: ["--disable-quic"] },
  },
  webServer: {
    command: `npx vite preview --base ${folder} --port ${port} --strictPort`,
    url: baseURL,
  },
});

function findChromium(): string {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found =
    process.env.REGRAFT_CHROMIUM ??
    names.flatMap((name) => folders.map((each) => join(each, name))).find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH. Name it in REGRAFT_CHROMIUM.");
  return found;
}
