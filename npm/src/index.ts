import * as library from "../../www/pkg/regraft.js";
import { checkStarted, readEnglish, start } from "./engine.js";
import type { Parser, Sentence } from "./types.js";

export type { AdaptOptions, ParseOptions, Parser, Sentence, Word } from "./types.js";

/** Opens a model file; without one, the English model that comes with the package. */
export async function load(model?: Uint8Array | ArrayBuffer): Promise<Parser> {
  if (model !== undefined && !ArrayBuffer.isView(model) && !(model instanceof ArrayBuffer)) {
    throw new TypeError("load takes the bytes of a model file, not its name");
  }
  const [bytes] = await Promise.all([model ?? readEnglish(), start()]);
  return wrap(new library.Parser(new Uint8Array(bytes)));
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
  checkStarted();
  return library.readConllu(checkText(conllu));
}

function write(sentences: Sentence[], format: library.Format): string {
  checkStarted();
  if (!Array.isArray(sentences)) throw new TypeError("expected an array of sentences");
  return library.exportSentences(sentences as library.Sentence[], format).text;
}

function checkText(text: unknown): string {
  if (typeof text === "string") return text;
  throw new TypeError(`expected a string, not ${text === null ? "null" : typeof text}`);
}

function wrap(own: library.Parser): Parser {
  let freed = false;
  const model = () => {
    if (freed) throw new Error("this parser has been freed");
    return own;
  };
  return {
    parse: (text, { from = "auto", keepTags = false, offsets = false } = {}) =>
      model().parseText(checkText(text), checkText(from), keepTags, offsets),
    adapt(annotated, { method = "graft", seed = 0 } = {}) {
      if (seed !== seed >>> 0)
        throw new RangeError("the seed must be a whole number from 0 to 2^32 - 1");
      const conllu = Array.isArray(annotated) ? toConllu(annotated) : checkText(annotated);
      return wrap(model().adapt(conllu, checkText(method), seed));
    },
    save: () => model().save(),
    free() {
      if (!freed) own.free();
      freed = true;
    },
  };
}
