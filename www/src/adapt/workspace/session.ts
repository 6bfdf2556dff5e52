import { batch, computed, signal } from "@preact/signals";
import type {
  Batch,
  Card,
  Command,
  Edit,
  Field,
  ItemId,
  Order,
  Proposal,
  Purpose,
  Query,
  Replaced,
  Row,
  Shelf,
  Workspace,
} from "#wasm";
import { engine } from "../../engine/client";
import { latestOnly } from "../../engine/latest";
import { messageOf } from "../../state/errors";
import { notify } from "../../state/notices";
import { RawLesson } from "../raw/lesson";
import { recallPlace, rememberPlace } from "../storage/place";
import { Saver } from "../storage/saver";
import { reparsing } from "./preferences";
import { Trainer } from "./trainer";

export interface Stored {
  id: string;
  revision: number;
  curve?: string;
  history?: string;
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
  readonly #names = signal(0);
  /** The search that led to the sentence in the editor. */
  readonly #search = signal<{ item: ItemId; query: Query } | undefined>(undefined);
  #ranking: readonly ItemId[] = [];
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
  readonly vocabulary = computed(() => {
    this.#names.value;
    return this.workspace.vocabulary();
  });
  readonly hit = computed(() => {
    const search = this.#search.value;
    if (!search || search.item !== this.card.value?.id) return undefined;
    return this.workspace.hit(search.query, search.item);
  });

  constructor(workspace: Workspace, stored?: Stored) {
    this.workspace = workspace;
    this.saver = new Saver(workspace, stored);
    this.raw = new RawLesson(this.saver);
    this.trainer = new Trainer(this, stored?.curve);
    if (stored) this.#restore(stored);
    else this.saver.save();
    // A workspace that becomes a copy has a new name too.
    this.saver.id.subscribe(() => this.#edits.value++);
    computed(() => [
      this.current.value,
      this.order.value,
      this.#rankings.value,
      this.saver.id.value,
    ]).subscribe(() => {
      const place = {
        current: this.current.peek(),
        order: this.order.peek(),
        ranking: this.#ranking,
      };
      rememberPlace(this.saver.id.peek(), place);
    });
  }

  #restore({ id, history }: Stored) {
    if (history) this.workspace.restoreHistory(history);
    const place = recallPlace(id);
    if (!place) return;
    this.order.value = place.order;
    this.takeRanking(place.ranking);
    if (place.current !== undefined && this.workspace.card(place.current)) {
      this.current.value = place.current;
    }
  }

  /** A stretch of one of the lists. The caller is subscribed to its changes. */
  list(shelf: Shelf, skip: number, limit: number): Row[] {
    this.#edits.value;
    this.#rankings.value;
    return this.workspace.list(shelf, skip, limit);
  }

  /** The sentence that a verdict on the open one will bring up. */
  nextCard(): Card | undefined {
    const next = this.workspace.list("waiting", 0, 2).find(({ id }) => id !== this.current.peek());
    return next && this.workspace.card(next.id);
  }

  /** Shows the parser's tree, if it is for the open sentence and still fits it. */
  takeProposal(proposal: Proposal): void {
    if (proposal.item !== this.current.peek()) return;
    if (this.workspace.propose(proposal)) this.#proposals.value++;
  }

  takeRanking(ranking: readonly ItemId[]): void {
    this.#ranking = ranking;
    this.workspace.setRanking(Uint32Array.from(ranking));
    this.#rankings.value++;
  }

  /** Opens a sentence; by default, the one at the front of the queue. */
  show(id = this.workspace.nextWaiting()): void {
    this.current.value = id;
    this.trainer.propose();
  }

  /** Opens a sentence that the user picked elsewhere in the view, and brings it into sight. */
  open(id: ItemId, query?: Query): void {
    this.#search.value = query && { item: id, query };
    this.show(id);
    document.querySelector(".sentence-panel")?.scrollIntoView({ block: "nearest" });
  }

  /** Runs a command, and tells the user if it is refused. */
  run(command: Command): boolean {
    try {
      const outcome = this.workspace.run(command);
      if (command.kind === "edit" && this.#bringsName(command.edit)) this.#names.value++;
      this.#changed(outcome.show, outcome.retrain && "at once");
      return true;
    } catch (error) {
      notify({ kind: "error", text: messageOf(error) });
      return false;
    }
  }

  /** Takes back what the parser has changed around the last edit. */
  keepOnlyEdit(): void {
    const card = this.card.peek();
    if (card?.moved.length) this.run({ kind: "hold", item: card.id, held: true });
  }

  /** Changes one node's word in every hit. It throws if that is refused. */
  replaceAll(query: Query, node: number, field: Field, value: string): Replaced {
    const replaced = this.workspace.replaceAll(query, node, field, value);
    this.#names.value++;
    this.#changed(this.current.peek());
    return replaced;
  }

  setReparsing(on: boolean): void {
    reparsing.value = on;
    this.workspace.setReparsing(on);
    this.#proposals.value++;
    this.trainer.propose();
  }

  undo(): void {
    this.#travelled(this.workspace.undo());
  }

  redo(): void {
    this.#travelled(this.workspace.redo());
  }

  /** Adds sentences, and returns the first, which it opens if `open` is set. */
  add(sentences: Batch, purpose: Purpose, open = false): ItemId {
    const first = this.workspace.add(sentences, purpose);
    this.#names.value++;
    this.#changed(open ? first : this.current.peek());
    return first;
  }

  merge(other: Workspace) {
    const report = this.workspace.merge(other);
    this.#names.value++;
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

  #bringsName(edit: Edit): boolean {
    const { tags, labels } = this.vocabulary.peek();
    if (edit.kind === "tag") return !tags.includes(edit.tag);
    return edit.kind === "label" ? !labels.includes(edit.label) : edit.kind === "source";
  }

  /** Has the parser make the lemmas and features that approved sentences have lost with a tag. */
  readonly #fill = latestOnly(async () => {
    for (let asked = this.workspace.takeUnfilled(); asked; asked = this.workspace.takeUnfilled()) {
      const question = asked.sentence;
      const sentence = await engine.call((api) => api.fillIn(question));
      this.workspace.fill({ ...asked, sentence });
      this.#proposals.value++;
      this.saver.save();
    }
  });

  #travelled(touched: ItemId | undefined) {
    if (touched === undefined) return;
    this.#names.value++;
    this.#changed(this.workspace.card(touched) ? touched : this.workspace.nextWaiting());
  }

  #changed(show: ItemId | undefined, retrain: boolean | "at once" = true) {
    // With a tree that is ready, the next sentence is drawn once, and not first as bare words.
    const ahead = this.trainer.takeAhead(show);
    const isParsed = ahead && show !== this.current.peek() && this.workspace.propose(ahead);
    // These run once this method is done. Asked for first, they reach the worker before the redraw.
    if (!isParsed) this.trainer.propose();
    if (retrain) this.trainer.update(retrain === "at once");
    this.saver.save();
    batch(() => {
      this.current.value = show;
      this.#edits.value++;
    });
    // The engine reports its own failures.
    this.#fill().catch(() => {});
  }
}
