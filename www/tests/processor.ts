// What the benchmarks ask the browser about its own processes.

import type { Browser } from "@playwright/test";

export async function renderers(browser: Browser) {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  await devtools.detach();
  return processInfo.filter(({ type }) => type === "renderer");
}

export const processorSeconds = async (browser: Browser) =>
  (await renderers(browser)).reduce((sum, { cpuTime }) => sum + cpuTime, 0);
