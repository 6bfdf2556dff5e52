import { type Confident, decodeFile, type Format, OpenText, type Sentence } from "#wasm";
import { models, type Tone } from "../models";
import type { Splitting } from "../splitting";

/** How much one call does, so that none holds up the next keystroke for long. */
const WORDS_A_CALL = { read: 20_000, parse: 2000 };

export interface Source {
  text: string;
  from: Splitting;
  /** Whether the adapted model splits and parses it. */
  adapted: boolean;
}

export interface Tree extends Partial<Confident> {
  sentence: Sentence;
  /** Beside an adapted tree, the base parser's. */
  base?: Sentence;
  /** The sentence as it was read, before a parser filled anything in. */
  source?: Sentence;
}

let current: OpenText | undefined;

function opened(): OpenText {
  if (!current) throw new Error("No text is open.");
  return current;
}

const parser = (adapted: boolean) => (adapted && models.adapted()) || models.base();

/** The worker's calls for the Parse view, which has one text open at a time. */
export const parsing = {
  decodeFile,

  /** Opens a text in place of the last, and reads its start. */
  openText({ text, from, adapted }: Source) {
    const next = new OpenText(text, from, parser(adapted));
    current?.free();
    current = next;
    return parsing.readMore();
  },

  readMore: () => opened().read(WORDS_A_CALL.read),

  /** The trees of the sentences from `start` to before `end`. */
  trees(tone: Tone, start: number, end: number): Tree[] {
    return opened()
      .sentences(start, end)
      .map((sentence) => {
        if (tone === "given") return { sentence };
        const base = tone === "adapted" ? models.base().parse(sentence).sentence : undefined;
        return { ...parser(tone === "adapted").parse(sentence), base, source: sentence };
      });
  },

  /** Parses more of the text for export, and returns how many sentences are ready. */
  parseMore: () => opened().parse(WORDS_A_CALL.parse),

  exportText: (tone: Tone, format: Format) =>
    tone === "given" ? opened().exportGiven(format) : opened().exportParsed(format),
};
