// Serves the site from this browser's cache. It never touches saved work.
//
// Each file is kept under its hash and checked against it, so an update downloads only what has
// changed, and a page never gets another version's file from the cache.

/** Filled in by `scripts/offline.ts`. Files that are not `eager` are kept when first used. */
declare const FILES: Record<string, { integrity: string; eager: boolean }>;

const worker = self as unknown as ServiceWorkerGlobalScope;
const HOME = worker.registration.scope;
const CACHE = `regraft ${HOME}`;

const keyOf = (path: string) =>
  `${HOME}${path}?${encodeURIComponent(FILES[path]?.integrity ?? "")}`;

/** The site's own name for an address in its folder. */
function pathOf(address: string): string {
  const { origin, pathname } = new URL(address);
  return (origin + pathname).slice(HOME.length) || "index.html";
}

async function keep(path: string): Promise<Response> {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(keyOf(path), { ignoreVary: true });
  if (kept) return kept;
  // Some hosts redirect `index.html` to the folder, and a page cannot open from a redirected copy.
  const address = path === "index.html" ? HOME : HOME + path;
  // The page has just fetched the largest files, so the browser's own cache is tried first.
  const integrity = FILES[path]?.integrity;
  const response = await fetch(address, { cache: "force-cache", integrity }).catch(() =>
    fetch(address, { cache: "reload", integrity }),
  );
  await cache.put(keyOf(path), response.clone());
  return response;
}

/** Keeps the eager files, and new versions of those that the last version kept. */
async function install() {
  const used = (await (await caches.open(CACHE)).keys()).map(({ url }) => pathOf(url));
  const wanted = Object.keys(FILES).filter((path) => FILES[path]?.eager || used.includes(path));
  await Promise.all(wanted.map(keep));
}

async function activate() {
  const cache = await caches.open(CACHE);
  const stale = (await cache.keys()).filter(({ url }) => url !== keyOf(pathOf(url)));
  await Promise.all(stale.map((request) => cache.delete(request)));
  await worker.clients.claim();
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) =>
  event.waitUntil(event.data === "claim" ? worker.clients.claim() : worker.skipWaiting()),
);
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = pathOf(request.url);
  if (request.method !== "GET" || !request.url.startsWith(HOME) || !Object.hasOwn(FILES, path))
    return;
  event.respondWith(keep(path).catch(() => fetch(request)));
});
