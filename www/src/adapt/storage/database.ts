import { type DBSchema, type IDBPDatabase, openDB } from "idb";

/** What the list of workspaces knows about one, without loading it. */
export interface Entry {
  id: string;
  name: string;
  /** The first line of its file. */
  header: string;
  /** Rises with every save, so a tab can tell that another has written since it last did. */
  revision: number;
  /** When it was last saved, in milliseconds since 1970. */
  updated: number;
  approved: number;
  sentences: number;
}

/** What a workspace's parser has learned from raw text. */
export interface StoredLesson {
  /** The file of the base model after it learned. */
  model: Uint8Array;
  /** The checksum of the base model before. */
  base: number;
  method: string;
  sentences: number;
  /** When it was learned, which tells it from other lessons. */
  stamp: number;
}

interface Schema extends DBSchema {
  workspaces: { key: string; value: Entry };
  pages: { key: [workspace: string, page: number]; value: string };
  /** What is no part of the file: the learning curve, and under `historyKey` the latest steps. */
  curves: { key: string; value: string };
  lessons: { key: string; value: StoredLesson };
}

const VERSION = 1;
/** Few enough pages to read without holding up the page. */
const PAGES_PER_READ = 24;

let connection: Promise<IDBPDatabase<Schema>> | undefined;

/** The open database. After a failure, the next call tries again. */
export function database(): Promise<IDBPDatabase<Schema>> {
  connection ??= connect().catch((error) => {
    connection = undefined;
    throw error;
  });
  return connection;
}

async function connect() {
  const forget = () => {
    connection = undefined;
  };
  const opened: IDBPDatabase<Schema> = await openDB<Schema>("regraft", VERSION, {
    upgrade(created) {
      created.createObjectStore("workspaces", { keyPath: "id" });
      created.createObjectStore("pages");
      created.createObjectStore("curves");
      created.createObjectStore("lessons");
    },
    blocking() {
      opened.close();
      forget();
    },
    terminated: forget,
  });
  return opened;
}

/** A store of its own would need a new `VERSION`, which shuts out the tabs of older releases. */
export const historyKey = (id: string) => `${id} history`;

const pagesOf = (id: string, from = 0) => IDBKeyRange.bound([id, from], [id, Infinity]);

/** The saved workspaces, latest first. */
export async function listEntries(): Promise<Entry[]> {
  const entries = await (await database()).getAll("workspaces");
  return entries.sort((a, b) => b.updated - a.updated);
}

/** Hands `take` a saved workspace's file, part by part. It is one transaction, so no save can tear it. */
export async function readStored(id: string, take: (part: string) => void) {
  const transaction = (await database()).transaction(["workspaces", "pages", "curves"]);
  const entry = await transaction.objectStore("workspaces").get(id);
  if (!entry) throw new Error("it is no longer in this browser");
  take(entry.header);
  const pages = transaction.objectStore("pages");
  for (let from: number | undefined = 0; from !== undefined; ) {
    const range: IDBKeyRange = pagesOf(id, from);
    const [keys, texts] = await Promise.all([
      pages.getAllKeys(range, PAGES_PER_READ + 1),
      pages.getAll(range, PAGES_PER_READ),
    ]);
    texts.forEach(take);
    from = keys[PAGES_PER_READ]?.[1];
  }
  const history = await transaction.objectStore("curves").get(historyKey(id));
  return {
    revision: entry.revision,
    history,
    curve: await transaction.objectStore("curves").get(id),
  };
}

export async function removeStored(id: string): Promise<void> {
  const stores = ["workspaces", "pages", "curves", "lessons"] as const;
  const transaction = (await database()).transaction(stores, "readwrite");
  await Promise.all([
    transaction.objectStore("workspaces").delete(id),
    transaction.objectStore("pages").delete(pagesOf(id)),
    transaction.objectStore("curves").delete(id),
    transaction.objectStore("curves").delete(historyKey(id)),
    transaction.objectStore("lessons").delete(id),
    transaction.done,
  ]);
}
