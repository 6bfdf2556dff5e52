import { batch, computed, signal } from "@preact/signals";
import {
  type Card,
  type CurveView,
  type Effect,
  Excerpt,
  type ItemId,
  type Measured,
  type ModelInfo,
  type Proposal,
  type Review,
  type Sentence,
  type Shift,
  type Trust,
} from "#wasm";
import { EngineStopped, engine } from "../../engine/client";
import { latestOnly } from "../../engine/latest";
import { messageOf } from "../../state/errors";
import { nextTask } from "./pacer";
import { method, seed } from "./recipe";
import { rehearseInPauses } from "./rehearsal";
import type { Session } from "./session";

/** The worker has one coach, so all workspaces' updates wait in one line. */
const inTurn = latestOnly((work: () => Promise<void>) => work());
let sessions = 0;

/** Keeps the worker's model, and all that is shown about it, in step with a workspace. */
export class Trainer {
  /** How many sentences the worker's model has learned. */
  readonly learned = signal(0);
  /** The model's tags and labels, with any that the user has brought in. */
  readonly scheme = signal<ModelInfo | undefined>(undefined);
  /** Whether the model or its curve is behind the workspace. */
  readonly busy = signal(false);
  readonly failure = signal<string | undefined>(undefined);
  readonly curve = signal<CurveView | undefined>(undefined);
  readonly review = signal<Review | undefined>(undefined);
  readonly trust = signal<Trust | undefined>(undefined);
  readonly #session: Session;
  readonly #key = ++sessions;
  #savedCurve: string | undefined;
  #sent: Excerpt | undefined;
  /** The present model's tree for the next sentence in the queue. */
  #ahead: Proposal | undefined;
  #requests = 0;
  #stop: (() => void) | undefined;
  #latest: Promise<unknown> = Promise.resolve();

  constructor(session: Session, savedCurve?: string) {
    this.#session = session;
    this.#savedCurve = savedCurve;
  }

  /** Takes over the worker, and again whenever that has been restarted, or has a new base model or method. */
  start(): void {
    const recipe = computed(() => [engine.generation.value, method.value, seed.value]);
    const stops = [
      recipe.subscribe(() => this.update()),
      rehearseInPauses(this.#session, (tree) =>
        engine.call((api) => api.rehearse(this.#key, tree)),
      ),
    ];
    this.#stop = () => {
      for (const stop of stops) stop();
    };
    this.update();
  }

  stop(): void {
    this.#stop?.();
    this.#stop = undefined;
    this.#requests++;
    this.#forgetSent();
    engine.adapted.value = undefined;
  }

  /**
   * Refits the model if need be; then the curve, the queue and the changes follow. A small change
   * is sent `atOnce`, so that the worker learns it while the page is drawn.
   */
  update(atOnce = false): void {
    if (!this.#stop) return;
    this.#ahead = undefined;
    const request = ++this.#requests;
    const wanted = () => request === this.#requests;
    this.#latest = inTurn(() => this.#guarded(() => this.#update(wanted, atOnce)));
    this.busy.value = true;
  }

  /** Resolves once everything that has been asked for is done. */
  async settled(): Promise<void> {
    const latest = this.#latest;
    await latest;
    if (latest !== this.#latest) await this.settled();
  }

  /** Parses the open sentence around its pins. */
  readonly propose = latestOnly(() =>
    this.#guarded(async () => {
      const proposal = await this.#parse(this.#session.card.peek());
      if (proposal) this.#session.takeProposal(proposal);
    }),
  );

  /** Hands over a sentence's tree, once, if it was parsed ahead of its turn. */
  takeAhead(item: ItemId | undefined): Proposal | undefined {
    const ahead = this.#ahead;
    if (ahead?.item !== item) return undefined;
    this.#ahead = undefined;
    return ahead;
  }

  /** Fills in whatever the trees of some CoNLL-U lack. */
  complete(conllu: string): Promise<string> {
    return engine.call((api) => api.complete(this.#key, conllu));
  }

  /** The trees of a sentence, or of a line of text, before and after the last refit. */
  shift(sentence: Sentence | string): Promise<Shift> {
    return engine.call((api) => api.shift(this.#key, sentence));
  }

  /** Which of some `lines` of text the last refit changed, when it learned the sentence `taught`. */
  effect(taught: Sentence, lines: string): Promise<Effect> {
    return engine.call((api) => api.effect(this.#key, taught, lines));
  }

  /** The adapted model's file. */
  async modelFile(): Promise<Uint8Array> {
    await this.settled();
    return engine.call((api) => api.saveAdapted());
  }

  async #update(wanted: () => boolean, atOnce: boolean) {
    const { raw } = this.#session;
    if (!atOnce || !this.#sent) {
      // A large change has enough to draw in its own task.
      await nextTask();
      await raw.ready();
    }
    if (!wanted()) return;
    const stock = raw.active.peek();
    let outcome = await this.#learn(stock?.stamp);
    if (!outcome && wanted()) {
      this.#forgetSent();
      await engine.call((api) => api.setStock(this.#key, stock));
      if (wanted()) outcome = await this.#learn(stock?.stamp);
    }
    if (!outcome || !this.#stop) return;
    const { learned, scheme } = outcome;
    this.failure.value = undefined;
    await this.#measure(wanted);
    if (!wanted()) return;
    const { name } = this.#session.summary.peek().title;
    const lesson = this.#session.raw.active.peek();
    batch(() => {
      this.busy.value = false;
      this.learned.value = learned;
      this.scheme.value = scheme;
      engine.adapted.value =
        learned > 0 || lesson ? { name, sentences: learned, raw: lesson?.sentences } : undefined;
    });
    await this.propose();
    if (!wanted()) return;

    const { review, trust } = await engine.call((api) =>
      api.review(this.#key, this.#session.order.peek()),
    );
    if (!wanted()) return;
    this.#session.takeRanking(review.ranking);
    this.trust.value = trust;
    if (!this.#session.card.peek()) this.#session.show();
    const ahead = await this.#parse(this.#session.nextCard());
    if (wanted()) this.#ahead = ahead;
    await nextTask();
    this.review.value = review;
  }

  async #parse(card: Card | undefined) {
    const question = card?.question;
    if (!question || !this.#stop) return undefined;
    return engine.call((api) => api.propose(this.#key, card.id, question));
  }

  /** Sends what has changed. It resolves to nothing if the worker's coach is out of step. */
  #learn(stock: number | undefined) {
    this.#sent ??= new Excerpt();
    const changes = this.#sent.follow(this.#session.workspace);
    const how = { method: method.peek(), seed: seed.peek(), stock };
    return engine.call((api) => api.learn(this.#key, changes, this.#savedCurve, how));
  }

  #forgetSent() {
    this.#sent?.free();
    this.#sent = undefined;
  }

  /** Adds the curve's missing points, one call each, so that other calls can get between them. */
  async #measure(wanted: () => boolean) {
    const before = this.#savedCurve;
    let step: Measured;
    do {
      step = await engine.call((api) => api.measure(this.#key));
      this.#savedCurve = step.saved;
      this.curve.value = step.view;
      if (!step.done && !this.#session.card.peek()) this.#session.show();
    } while (!step.done && wanted());
    if (step.saved !== before) this.#session.saver.saveCurve(step.saved);
  }

  async #guarded(work: () => Promise<void>) {
    try {
      await work();
    } catch (error) {
      // The engine reports its own death, and its restart brings another update.
      if (error instanceof EngineStopped) return;
      this.failure.value = messageOf(error);
      this.busy.value = false;
      if (!this.#session.card.peek())
        this.#session.current.value = this.#session.workspace.nextWaiting();
    }
  }
}
