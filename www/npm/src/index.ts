import * as library from "../../pkg/regraft.js";
import { call, generation, read, readEnglish, start } from "./engine.js";
import type { Bytes, LoadOptions, Parser, Sentence } from "./types.js";

export type { AdaptOptions, LoadOptions, ParseOptions, Parser, Sentence, Word } from "./types.js";

const isBytes = (value: unknown): value is Bytes =>
  ArrayBuffer.isView(value) || value instanceof ArrayBuffer;

/** Opens a model file; without one, the English model that comes with the package. */
export async function load(source: Bytes | LoadOptions = {}): Promise<Parser> {
  if (!isBytes(source) && source?.constructor !== Object) {
    throw new TypeError("load takes the bytes of a model file, or { model: address }");
  }
  const { model, wasm }: LoadOptions = isBytes(source) ? { model: source } : source;
  const reading = model === undefined ? readEnglish() : isBytes(model) ? model : read(model);
  const [file] = await Promise.all([reading, start(wasm)]);
  const bytes = new Uint8Array(file).slice();
  return wrap(() => new library.Parser(bytes));
}

/** Writes sentences as CoNLL-U. */
export function toConllu(sentences: Sentence[]): string {
  return write(sentences, "conllu");
}

/** Draws sentences, one under another, as a standalone SVG picture. */
export function toSvg(sentences: Sentence[]): string {
  return write(sentences, "svg");
}

/** Reads CoNLL-U with its own tags and trees. */
export function fromConllu(conllu: string): Sentence[] {
  return call(() => library.readConllu(checkText(conllu)));
}

function write(sentences: Sentence[], format: library.Format): string {
  if (!Array.isArray(sentences)) throw new TypeError("expected an array of sentences");
  return call(() => library.exportSentences(sentences as library.Sentence[], format).text);
}

function checkText(text: unknown): string {
  if (typeof text === "string") return text;
  throw new TypeError(`expected a string, not ${text === null ? "null" : typeof text}`);
}

/** `reopen` makes the model again, from nothing that a restart of the library can lose. */
function wrap(reopen: () => library.Parser, first = call(reopen)): Parser {
  let held: { own: library.Parser; since: number } | undefined = {
    own: first,
    since: generation(),
  };
  const model = () => {
    if (!held) throw new Error("this parser has been freed");
    if (held.since !== generation()) held = { own: reopen(), since: generation() };
    return held.own;
  };
  return {
    parse: (text, { from = "auto", keepTags = false, offsets = false } = {}) =>
      call(() => model().parseText(checkText(text), checkText(from), keepTags, offsets)),
    adapt(annotated, { method = "graft", seed = 0 } = {}) {
      if (seed !== seed >>> 0)
        throw new RangeError("the seed must be a whole number from 0 to 2^32 - 1");
      const conllu = Array.isArray(annotated) ? toConllu(annotated) : checkText(annotated);
      const lesson = [conllu, checkText(method), seed] as const;
      return wrap(
        adapting(reopen, lesson),
        call(() => model().adapt(...lesson)),
      );
    },
    save: () => call(() => model().save()),
    free() {
      if (held?.since === generation()) held.own.free();
      held = undefined;
    },
  };
}

/** Adapting is deterministic, so it can be done again in place of keeping the model's file. */
function adapting(reopen: () => library.Parser, lesson: readonly [string, string, number]) {
  return () => {
    const before = reopen();
    const after = before.adapt(...lesson);
    before.free();
    return after;
  };
}
