import { batch, computed, signal } from "@preact/signals";
import type {
  Batch,
  Command,
  ItemId,
  Order,
  Proposal,
  Purpose,
  Row,
  Shelf,
  Workspace,
} from "#wasm";
import { notify } from "../shell/notices";
import { messageOf } from "../ui/errors";
import { RawLesson } from "./raw/lesson";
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
  readonly raw: RawLesson;
  readonly trainer: Trainer;
  /** The sentence in the editor. */
  readonly current = signal<ItemId | undefined>(undefined);
  readonly order = signal<Order>("doubt");
  /** Each rises with one kind of change in the workspace, so that only what it affects is redrawn. */
  readonly #edits = signal(0);
  readonly #proposals = signal(0);
  readonly #rankings = signal(0);
  readonly summary = computed(() => {
    this.#edits.value;
    return this.workspace.summary();
  });
  readonly card = computed(() => {
    this.#edits.value;
    this.#proposals.value;
    const id = this.current.value;
    return id === undefined ? undefined : this.workspace.card(id);
  });

  constructor(workspace: Workspace, stored?: Stored) {
    this.workspace = workspace;
    this.saver = new Saver(workspace, stored);
    this.raw = new RawLesson(this.saver);
    this.trainer = new Trainer(this, stored?.curve);
    if (!stored) this.saver.save();
    // A workspace that becomes a copy has a new name too.
    this.saver.id.subscribe(() => this.#edits.value++);
  }

  /** A stretch of one of the lists. The caller is subscribed to its changes. */
  list(shelf: Shelf, skip: number, limit: number): Row[] {
    this.#edits.value;
    this.#rankings.value;
    return this.workspace.list(shelf, skip, limit);
  }

  /** Shows the parser's tree, if it is for the open sentence and still fits it. */
  takeProposal(proposal: Proposal): void {
    if (proposal.item !== this.current.peek()) return;
    if (this.workspace.propose(proposal)) this.#proposals.value++;
  }

  takeRanking(ranking: readonly ItemId[]): void {
    this.workspace.setRanking(Uint32Array.from(ranking));
    this.#rankings.value++;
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
    });
    this.trainer.propose();
    if (retrain) this.trainer.update();
  }
}
