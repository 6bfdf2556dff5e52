// The worker's calls for the Adapt view.

import { Coach, type ItemId, type Order, type Parser, type Sentence, TextReader } from "#wasm";
import { models } from "../models";
import { firstSentences } from "../reading";
import type { Splitting } from "../splitting";

const FEATURES_SHOWN = 3;
/** Few enough words for the page to take in without a pause. */
const WORDS_PER_CALL = 2000;
/** The most sentences that one correction is tried on. */
const MOST_TRIED = 100;
/** Once a rehearsal takes more milliseconds than this there are no more, since edits wait for it. */
const LONGEST_REHEARSAL = 1200;

let held:
  | { coach: Coach; session: number; base: Parser; stock?: number; isSlow?: boolean }
  | undefined;
let reader: TextReader | undefined;

/** The coach of an open workspace. Another workspace, or another base model, starts afresh. */
function coachOf(session: number): Coach {
  const base = models.base();
  if (held?.session !== session || held.base !== base) {
    held?.coach.free();
    held = { coach: new Coach(base), session, base };
    models.setAdapted(undefined);
  }
  return held.coach;
}

const linesOf = (text: string, most: number) =>
  firstSentences(text, "lines", models.adapted() ?? models.base(), most);

export const adapting = {
  /** Does nothing if the coach has missed earlier `changes`, or starts from another `stock`. */
  learn(
    session: number,
    changes: string,
    curve: string | undefined,
    how: { method: string; seed: number; stock?: number },
  ) {
    const coach = coachOf(session);
    if (held?.stock !== how.stock) return undefined;
    coach.setMethod(how.method, how.seed);
    const learned = coach.learn(changes, curve);
    if (learned === undefined) return undefined;
    models.setAdapted(learned > 0 || held?.stock ? coach.parser() : undefined);
    return { learned, scheme: (models.adapted() ?? models.base()).info() };
  },

  /** Has the coach start from a raw-text lesson, or from the base model. */
  setStock(session: number, lesson?: { model: Uint8Array; stamp: number }): void {
    coachOf(session).setStock(lesson?.model);
    if (held) held.stock = lesson?.stamp;
  },

  rehearse(session: number, rehearsal: string): void {
    const coach = coachOf(session);
    if (!held || held.isSlow) return;
    const start = performance.now();
    coach.rehearse(rehearsal);
    held.isSlow = performance.now() - start > LONGEST_REHEARSAL;
  },

  measure: (session: number) => coachOf(session).measure(),

  review(session: number, order: Order) {
    const coach = coachOf(session);
    return { review: coach.review(order), trust: coach.trust(FEATURES_SHOWN) };
  },

  shift: (session: number, what: Sentence | string) =>
    coachOf(session).shift(typeof what === "string" ? linesOf(what, 1)[0] : what),

  effect: (session: number, taught: Sentence, lines: string) =>
    coachOf(session).effect(taught, lines.trim() ? linesOf(lines, MOST_TRIED) : []),

  propose: (session: number, item: ItemId, question: Sentence) =>
    coachOf(session).propose(item, question),

  complete: (session: number, conllu: string) => coachOf(session).complete(conllu),

  saveAdapted(): Uint8Array {
    const adapted = models.adapted();
    if (!adapted) throw new Error("The parser has not learned anything yet.");
    return adapted.save();
  },

  /** Starts on a file. The adapted model knows the user's corrections to word boundaries. */
  startReading(bytes: Uint8Array, from: Splitting, adapted: boolean): void {
    adapting.stopReading();
    reader = new TextReader(bytes, from, (adapted && models.adapted()) || models.base());
  },

  /** The file's next sentences. `conllu` is empty at its end. */
  continueReading() {
    if (!reader) throw new Error("The parser was restarted while it was reading.");
    const conllu = reader.take(WORDS_PER_CALL);
    return { conllu, bytesRead: reader.bytesRead(), notices: conllu ? [] : reader.notices() };
  },

  stopReading(): void {
    reader?.free();
    reader = undefined;
  },
};
