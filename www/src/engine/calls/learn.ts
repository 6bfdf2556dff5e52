// The worker's calls for the Learn view.

import { Parser, readConllu, type Sentence } from "#wasm";
import { models } from "../models";
import { firstSentences } from "../reading";
import { oneCorrection } from "./correction";

/** More words than this make the tables of a lesson unreadable. */
const LONGEST = 20;

let mover: Parser | undefined;

function short(text: string): Sentence {
  const [sentence] = firstSentences(text, "text", models.base(), 1);
  if (sentence.words.length <= LONGEST) return sentence;
  throw new Error(`This step draws up to ${LONGEST} words. Try a shorter sentence.`);
}

export const teaching = {
  /** The base parser's tree for a text's first sentence, and any adapted parser's. */
  firstTrees(text: string) {
    const [sentence] = firstSentences(text, "text", models.base(), 1);
    return { base: models.base().parse(sentence), adapted: models.adapted()?.parse(sentence) };
  },

  walkthrough: (text: string) => models.base().walkthrough(short(text)),

  loadMover(file: Uint8Array): void {
    mover ??= new Parser(file);
  },

  /** Gives nothing until `loadMover` has been called in this worker. */
  trace: (text: string) => mover?.trace(short(text)),

  /** The right trees of some CoNLL-U, and the base parser's for the same words. */
  contrast: (conllu: string) => ({
    right: readConllu(conllu),
    parsed: models.base().parseText(conllu, "conllu", false),
  }),

  oneCorrection: (conllu: string, rank: number) => oneCorrection(models.base(), conllu, rank),

  /** Trees to correct, for up to `most` sentences. Those that come with a tree keep it. */
  drafts(text: string, most: number): Sentence[] {
    const parser = models.adapted() ?? models.base();
    const hasTree = ({ words }: Sentence) => words.every(({ head }) => head !== undefined);
    return firstSentences(text, "auto", parser, most).map((sentence) =>
      hasTree(sentence) ? sentence : parser.parse(sentence).sentence,
    );
  },
};
