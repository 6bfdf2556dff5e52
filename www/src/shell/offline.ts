// The page's side of `www/offline/service-worker.ts`.

import { signal } from "@preact/signals";
import { catalogue, modelPath } from "../engine/catalogue";
import { domains } from "../engine/domains";
import { fetchBytes, ONE_FILE } from "../engine/fetch";
import { notify } from "../state/notices";
import { withProgress } from "../state/task";

/** Long enough for the visitor's first sentences to have the network to themselves. */
const SETTLING_MILLISECONDS = 10_000;
/** What the Why view, the lessons and any treebank domains need. */
const SOON = [
  "models/en_neural.counts",
  modelPath("en_ewt_transition"),
  ...domains.flatMap(({ pool, test, raw }) =>
    [pool, test, ...(raw ? [raw] : [])].map((path) => `domains/${path}`),
  ),
];
const THE_REST = [
  "models/en_ewt-en_craft.joint",
  "models/en_ewt.counts",
  ...catalogue.map(({ id }) => modelPath(id)),
];

/** Whether the site is in this browser's keeping. */
export const kept = signal(false);

/** Keeps the site for use with no network, and offers each new version once that has arrived. */
export async function keepOffline(): Promise<void> {
  if (ONE_FILE || !navigator.serviceWorker) return;
  const workers = navigator.serviceWorker;
  // With storage blocked the site works as before, from the network.
  const registration = await workers.register("service-worker.js").catch(() => undefined);
  if (!registration) return;

  const offer = () => registration.waiting && workers.controller && announce(registration.waiting);
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();

  if (!workers.controller) {
    // A forced reload bypasses a worker that is active already.
    registration.active?.postMessage("claim");
    await new Promise((resolve) => workers.addEventListener("controllerchange", resolve));
  }
  // Tabs of an older version may have closed since their files were spared.
  workers.controller?.postMessage("tidy");
  kept.value = true;
  document.documentElement.dataset.offline = "ready";
  if ((navigator as { connection?: { saveData?: boolean } }).connection?.saveData) return;
  // What fails here is fetched when it is needed.
  const fetchQuietly = (path: string) => navigator.onLine && fetchBytes(path).catch(() => {});
  setTimeout(() => SOON.forEach(fetchQuietly), SETTLING_MILLISECONDS);
}

function announce(waiting: ServiceWorker) {
  function run() {
    if (waiting.state !== "installed") location.reload();
    navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
    waiting.postMessage("take over");
  }
  notify({
    kind: "info",
    stays: true,
    text: "A new version of Regraft is ready. Your saved work stays as it is.",
    action: { label: "Reload", run },
  });
}

/** Downloads the files that otherwise come on first use. */
export function keepEverything(): Promise<void> {
  const paths = [...new Set([...SOON, ...THE_REST])];
  return withProgress("Keeping every model", async (progress) => {
    for (const [index, path] of paths.entries()) {
      progress.report(index / paths.length, `File ${index + 1} of ${paths.length}`);
      await fetchBytes(path);
      if (progress.cancelled) return;
    }
    notify({ kind: "info", text: "Every model now works with no network." });
  });
}
