import { defineConfig } from "@playwright/test";
import { launchOptions } from "./build/chromium.js";

const port = Number(process.env.REGRAFT_PORT ?? 4183);
const folder = "/some/sub-folder/";
const baseURL = `http://127.0.0.1:${port}${folder}`;

export default defineConfig({
  testDir: "tests",
  outputDir: "../target/browser-tests",
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // A site that does not start would otherwise wait out every test's time limit.
  maxFailures: 5,
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL,
    // A service worker would answer the requests that tests intercept. `offline.spec.ts` allows it.
    serviceWorkers: "block",
    reducedMotion: "reduce",
    launchOptions,
  },
  webServer: {
    command: `npx vite preview --base ${folder} --port ${port} --strictPort`,
    url: baseURL,
    // If it is killed, Vite leaves its lock behind, and a run that starts soon after is refused.
    gracefulShutdown: { signal: "SIGTERM", timeout: 5000 },
  },
});
