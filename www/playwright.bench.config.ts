import { defineConfig } from "@playwright/test";
import config from "./playwright.config";

/** Runs the browser benchmarks, which print tables and judge nothing. */
export default defineConfig({
  ...config,
  testMatch: "*.bench.ts",
  workers: 1,
  reporter: "dot",
  timeout: 900_000,
});
