// Serves the site from this browser's cache. It never touches saved work.
//
// Each file is kept under its hash and checked against it, so an update downloads only what has
// changed, and a page never gets another version's file from the cache. A tab that stays open
// through an update goes on getting the files of the version that it started with.

/** Filled in by `build/offline.ts`. Files that are not `eager` are kept when first used. */
declare const FILES: Record<string, { integrity: string; eager: boolean }>;

const worker = self as unknown as ServiceWorkerGlobalScope;
const HOME = worker.registration.scope;
const CACHE = `regraft ${HOME}`;

const keyOf = (path: string) =>
  `${HOME}${path}?${encodeURIComponent(FILES[path]?.integrity ?? "")}`;

/** For each path of one version, the key that its file is kept under. */
type Keys = Record<string, string>;

interface TabRecord {
  /** The version in charge. */
  current?: Keys;
  /** The older version of each tab that was open during an update, by the tab's id. */
  tabs: Record<string, Keys>;
}

const WORKER = "service-worker.js";
const TAB_RECORD = `${HOME}${WORKER}?ledger`;
const OWN_KEYS: Keys = Object.fromEntries(Object.keys(FILES).map((path) => [path, keyOf(path)]));

async function readTabRecord(cache: Cache): Promise<TabRecord> {
  return (await (await cache.match(TAB_RECORD))?.json()) ?? { tabs: {} };
}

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

/** Deletes the files that neither this version nor any open tab needs. */
async function tidy(takingOver: boolean) {
  const cache = await caches.open(CACHE);
  const record = await readTabRecord(cache);
  const kept = (await cache.keys()).map(({ url }) => url).filter((url) => url !== TAB_RECORD);
  const stale = kept.filter((url) => url !== OWN_KEYS[pathOf(url)]);
  // An earlier worker may have kept no record. The files that are not this version's are then its.
  const outgoing = record.current ?? Object.fromEntries(stale.map((url) => [pathOf(url), url]));

  const tabs: TabRecord["tabs"] = {};
  for (const { id } of await worker.clients.matchAll({ type: "all" })) {
    const keys = record.tabs[id] ?? (takingOver ? outgoing : undefined);
    if (keys) tabs[id] = keys;
  }
  await cache.put(TAB_RECORD, Response.json({ current: OWN_KEYS, tabs }));
  // The files of a version that is on its way are not stale.
  if (worker.registration.installing || worker.registration.waiting) return;
  const needed = new Set(Object.values(tabs).flatMap((keys) => Object.values(keys)));
  await Promise.all(stale.filter((url) => !needed.has(url)).map((url) => cache.delete(url)));
}

async function answer({ request, clientId }: FetchEvent, path: string): Promise<Response> {
  const cache = await caches.open(CACHE);
  const key = request.mode !== "navigate" && (await readTabRecord(cache)).tabs[clientId]?.[path];
  const older = key && (await cache.match(key, { ignoreVary: true }));
  if (older) return older;
  if (Object.hasOwn(FILES, path)) return keep(path);
  // A worker that an older tab has started since the update is in no record.
  const any = await cache.match(HOME + path, { ignoreSearch: true, ignoreVary: true });
  return any ?? fetch(request);
}

const ORDERS: Record<string, () => Promise<void>> = {
  claim: () => worker.clients.claim(),
  tidy: () => tidy(false),
  "take over": () => worker.skipWaiting(),
};

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) =>
  event.waitUntil(tidy(true).then(() => worker.clients.claim())),
);
worker.addEventListener("message", (event) =>
  event.waitUntil(Promise.resolve(ORDERS[event.data]?.())),
);
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = pathOf(request.url);
  if (request.method !== "GET" || !request.url.startsWith(HOME) || path === WORKER) return;
  event.respondWith(answer(event, path).catch(() => fetch(request)));
});
