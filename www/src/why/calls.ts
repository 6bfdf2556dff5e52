// The worker's calls for the Why view.

import { OpenText, type Parser, type Sentence, Study } from "#wasm";
import { models } from "../engine/models";
import type { Subject } from "./subject";

/** More would keep the worker from the other views for too long. */
const MOST_WORDS = 10_000;
const FEATURES = 8;

/** Gold trees: a CoNLL-U file, or the excerpt of a workspace. */
export type Trees = Uint8Array | string;

function firstSentence(text: string, parser: Parser): Sentence {
  const opened = new OpenText(text, "text", parser);
  try {
    opened.read(1);
    const [sentence] = opened.sentences(0, 1);
    if (!sentence) throw new Error("There are no words to explain.");
    return sentence;
  } finally {
    opened.free();
  }
}

function studying<T>(trees: Trees, use: (study: Study) => T) {
  const study =
    typeof trees === "string"
      ? Study.ofWorkspace(trees, MOST_WORDS)
      : Study.ofFile(trees, MOST_WORDS);
  try {
    return { found: use(study), offered: study.sentences() };
  } finally {
    study.free();
  }
}

export const explaining = {
  explain({ about, word, rival, tone }: Subject) {
    const adapted = tone === "base" ? undefined : models.adapted();
    const parser = adapted ?? models.base();
    const sentence = typeof about === "string" ? firstSentence(about, parser) : about;
    return { ...parser.explain(sentence, word, rival), adapted: adapted !== undefined };
  },

  differences: (trees: Trees, counts: Uint8Array | undefined) =>
    studying(trees, (study) => study.differences(models.base(), counts, FEATURES)),

  breakdown: (trees: Trees) =>
    studying(trees, (study) => study.breakdown(models.adapted() ?? models.base())),
};
