// Runs in the worker: finds a plain mistake of the base, and learns that one sentence.

import {
  type ArcExplanation,
  exportSentences,
  type Parser,
  readConllu,
  type Sentence,
} from "#wasm";

export interface Correction {
  /** The base's wrong head, against the right one. */
  before: ArcExplanation;
  /** The right head against the wrong one, once the sentence has been learned. */
  after: ArcExplanation;
}

/** The mistake of a given rank in some gold trees. Those in which no tag is at fault come first. */
export function oneCorrection(base: Parser, conllu: string, rank: number): Correction {
  const parsed = base.parseText(conllu, "conllu", false);
  const mistakes = readConllu(conllu)
    .flatMap((right, at) => mistakeIn(right, parsed[at]))
    .sort((a, b) => a.clutter - b.clutter);
  const mistake = mistakes[rank % mistakes.length];
  if (!mistake) throw new Error("This model makes no mistake in these sentences.");
  const { right, tree, word } = mistake;
  const bare = { ...right, words: right.words.map((one) => ({ ...one, upos: undefined })) };
  const headIn = ({ words }: Sentence) => words[word - 1]?.head;
  const adapted = base.adapt(exportSentences([right], "conllu").text, "graft", 0);
  try {
    return {
      before: base.explain(bare, word, headIn(right)),
      after: adapted.explain(bare, word, headIn(tree)),
    };
  } finally {
    adapted.free();
  }
}

function mistakeIn(right: Sentence, tree: Sentence | undefined) {
  const differing = (column: "head" | "upos") =>
    right.words.flatMap((word, at) =>
      word.upos === "PUNCT" || word[column] === tree?.words[at]?.[column] ? [] : at + 1,
    );
  const [heads, tags] = [differing("head"), differing("upos")];
  const clutter = 100 * tags.length + 10 * heads.length + right.words.length;
  return tree && heads[0] ? { right, tree, word: heads[0], clutter } : [];
}
