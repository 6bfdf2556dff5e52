import { signal } from "@preact/signals";
import { newId, type Workspace } from "#wasm";
import { notify } from "../../state/notices";
import { database, type Entry, historyKey } from "./database";

/** Few enough pages to write without holding up the page. */
const PAGES_PER_WRITE = 32;

/** Tells other tabs which workspace has just been saved or deleted. */
export const otherTabs = new BroadcastChannel("regraft-workspaces");

export type SaveState =
  | { kind: "saved" }
  | { kind: "saving" }
  | { kind: "failed"; cause: string }
  /** Another tab has saved since this one did. */
  | { kind: "stale" };

/** The stored workspace is not the one that this tab last saw. */
class Conflict extends Error {}

/** Writes one workspace's changes to IndexedDB, and never over another tab's. */
export class Saver {
  readonly state = signal<SaveState>({ kind: "saved" });
  readonly id = signal(newId());
  readonly #workspace: Workspace;
  #revision = 0;
  #wanted = false;
  #running: Promise<void> | undefined;

  /** Without `stored`, the workspace is new, and the first save writes all of it. */
  constructor(workspace: Workspace, stored?: { id: string; revision: number }) {
    this.#workspace = workspace;
    if (stored) {
      this.id.value = stored.id;
      this.#revision = stored.revision;
    } else {
      workspace.markUnsaved(workspace.pageNumbers());
    }
  }

  /** Whether closing the tab now would lose work. */
  get atRisk(): boolean {
    const { kind } = this.state.value;
    return kind === "saving" || kind === "failed";
  }

  /** Saves what has changed. Never rejects: `state` says how it went. */
  save(): Promise<void> {
    this.#wanted = true;
    this.#running ??= this.#run();
    return this.#running;
  }

  /** Resolves once no save is under way. */
  async settled(): Promise<void> {
    await this.#running;
  }

  /** Keeps the curve too. If that fails it will be measured again, so nobody need be told. */
  async saveCurve(curve: string): Promise<void> {
    await this.settled();
    if (this.state.peek().kind !== "saved") return;
    await database()
      .then((opened) => opened.put("curves", curve, this.id.peek()))
      .catch(() => {});
  }

  /** The workspace as the list of workspaces shows it. */
  entry(): Entry {
    const { title, approved, waiting, skipped } = this.#workspace.summary();
    return {
      id: this.id.peek(),
      name: title.name,
      header: this.#workspace.header(),
      revision: this.#revision + 1,
      updated: Date.now(),
      approved,
      sentences: approved + waiting + skipped,
    };
  }

  async #run() {
    // A warning stays up until a save succeeds.
    if (this.state.peek().kind !== "failed") this.state.value = { kind: "saving" };
    let outcome: SaveState = { kind: "saved" };
    while (this.#wanted) {
      this.#wanted = false;
      try {
        await this.#write();
        outcome = { kind: "saved" };
        otherTabs.postMessage(this.id.peek());
      } catch (error) {
        if (error instanceof Conflict) this.#becomeCopy();
        else outcome = { kind: "failed", cause: causeOf(error) };
      }
    }
    this.#running = undefined;
    this.state.value = outcome;
  }

  /** One transaction, so what is stored is always a whole workspace. */
  async #write() {
    const id = this.id.peek();
    const transaction = (await database()).transaction(
      ["workspaces", "pages", "curves"],
      "readwrite",
    );
    const done = transaction.done;
    done.catch(() => {});
    const [entries, pages] = [
      transaction.objectStore("workspaces"),
      transaction.objectStore("pages"),
    ];
    const taken: number[] = [];
    try {
      if (((await entries.get(id))?.revision ?? 0) !== this.#revision) throw new Conflict();
      let changed = this.#workspace.takeUnsaved(PAGES_PER_WRITE);
      while (changed.length > 0) {
        taken.push(...changed.map(({ number }) => number));
        await Promise.all(
          changed.map(async ({ number, text }) =>
            text ? pages.put(text, [id, number]) : pages.delete([id, number]),
          ),
        );
        changed = this.#workspace.takeUnsaved(PAGES_PER_WRITE);
      }
      const history = transaction
        .objectStore("curves")
        .put(this.#workspace.recentHistory(), historyKey(id));
      await Promise.all([history, entries.put(this.entry()), done]);
      this.#revision++;
    } catch (error) {
      this.#workspace.markUnsaved(Uint32Array.from(taken));
      try {
        transaction.abort();
      } catch {
        // The browser has aborted it already.
      }
      throw transaction.error ?? error;
    }
  }

  #becomeCopy() {
    const name = `${this.#workspace.summary().title.name} (copy)`;
    this.#workspace.rename(name);
    this.#workspace.markUnsaved(this.#workspace.pageNumbers());
    this.#revision = 0;
    this.#wanted = true;
    this.id.value = newId();
    notify({
      kind: "warning",
      text: `Another tab changed this workspace, so your work here goes on in “${name}”. You can merge the two under Workspaces.`,
    });
  }
}

function causeOf(error: unknown): string {
  const name = error instanceof Error ? error.name : "";
  if (name === "QuotaExceededError") return "This browser’s storage is full";
  if (name === "VersionError") return "A newer Regraft has taken over this browser’s storage";
  return "This browser’s storage is blocked or unavailable";
}
