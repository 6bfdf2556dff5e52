import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

// The headless shell opens a page much sooner.
const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
const folders = (process.env.PATH ?? "").split(delimiter);
const executablePath =
  process.env.REGRAFT_CHROMIUM ??
  names.flatMap((name) => folders.map((each) => join(each, name))).find(existsSync);
if (!executablePath) throw new Error("Chromium is not on PATH. Name it in REGRAFT_CHROMIUM.");

/** How tests and benchmarks start the system's Chromium. */
export const launchOptions = { executablePath, args: ["--disable-quic"] };
