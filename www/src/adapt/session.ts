import { batch, computed, signal } from "@preact/signals";
import type { Batch, Command, ItemId, Order, Purpose, Workspace } from "#wasm";
import { notify } from "../shell/notices";
import { messageOf } from "../ui/errors";
import { Saver } from "./storage/saver";
import { Trainer } from "./trainer";

export interface Stored {
  id: string;
  revision: number;
  curve?: string;
}

/** An open workspace: every change goes through here, to be shown, saved and learned. */
export class Session {
  readonly workspace: Workspace;
  readonly saver: Saver;
  readonly trainer: Trainer;
  /** The sentence in the editor. */
  readonly current = signal<ItemId | undefined>(undefined);
  readonly order = signal<Order>("benefit");
  /** Rises whenever the workspace changes. Reading it subscribes to that. */
  readonly #version = signal(0);
  /** Rises only with the user's changes, not with proposals or the ranking. */
  readonly #edits = signal(0);
  readonly summary = computed(() => {
    this.#edits.value;
    return this.workspace.summary();
  });
  readonly card = computed(() => {
    const id = this.current.value;
    return id === undefined ? undefined : this.read((workspace) => workspace.card(id));
  });

  constructor(workspace: Workspace, stored?: Stored) {
    this.workspace = workspace;
    this.saver = new Saver(workspace, stored);
    this.trainer = new Trainer(this, stored?.curve);
    if (!stored) this.saver.save();
    // A workspace that becomes a copy has a new name too.
    this.saver.id.subscribe(() => this.#edits.value++);
  }

  /** Reads from the workspace, and subscribes the caller to its changes. */
  read<T>(get: (workspace: Workspace) => T): T {
    this.#version.value;
    return get(this.workspace);
  }

  refresh(): void {
    this.#version.value = this.#version.peek() + 1;
  }

  /** Opens a sentence; by default, the one at the front of the queue. */
  show(id = this.workspace.nextWaiting()): void {
    this.current.value = id;
    this.trainer.propose();
  }

  /** Opens a sentence that the user picked elsewhere in the view, and brings it into sight. */
  open(id: ItemId): void {
    this.show(id);
    document.querySelector(".sentence-panel")?.scrollIntoView({ block: "nearest" });
  }

  /** Runs a command, and tells the user if it is refused. */
  run(command: Command): boolean {
    try {
      const outcome = this.workspace.run(command);
      this.#changed(outcome.show, outcome.retrain);
      return true;
    } catch (error) {
      notify({ kind: "error", text: messageOf(error) });
      return false;
    }
  }

  undo(): void {
    this.#travelled(this.workspace.undo());
  }

  redo(): void {
    this.#travelled(this.workspace.redo());
  }

  /** Adds sentences, and opens the first if `open` is set. */
  add(sentences: Batch, purpose: Purpose, open = false): void {
    const first = this.workspace.add(sentences, purpose);
    this.#changed(open ? first : this.current.peek());
  }

  merge(other: Workspace) {
    const report = this.workspace.merge(other);
    this.#changed(this.workspace.list("disputed", 0, 1)[0]?.id ?? this.current.peek());
    return report;
  }

  rename(name: string): void {
    this.workspace.rename(name);
    this.#changed(this.current.peek());
  }

  setOrder(order: Order): void {
    this.order.value = order;
    this.trainer.update();
  }

  #travelled(touched: ItemId | undefined) {
    if (touched === undefined) return;
    this.#changed(this.workspace.card(touched) ? touched : this.workspace.nextWaiting());
  }

  #changed(show: ItemId | undefined, retrain = true) {
    this.saver.save();
    batch(() => {
      this.current.value = show;
      this.#edits.value++;
      this.refresh();
    });
    this.trainer.propose();
    if (retrain) this.trainer.update();
  }
}
