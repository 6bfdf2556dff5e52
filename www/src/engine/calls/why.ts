// The worker's calls for the Why view.

import { type Sentence, Study } from "#wasm";
import { models } from "../models";
import { firstSentences } from "../reading";

/** An arc to explain. Words count from 1, and the root is 0. */
export interface Subject {
  /** Typed text, of which the first sentence counts; or words, whose tags are kept. */
  about: string | Sentence;
  /** By default, the word most in doubt. */
  word?: number;
  /** By default, its next likeliest head. */
  rival?: number;
  /** Whose choice it is. By default the adapted parser's, if there is one. */
  tone?: "base" | "adapted";
}

/** More would keep the worker from the other views for too long. */
const MOST_WORDS = 10_000;
const FEATURES = 8;

/** Gold trees: a CoNLL-U file, or the excerpt of a workspace. */
export type Trees = Uint8Array | string;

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
    const sentence =
      typeof about === "string" ? firstSentences(about, "text", parser, 1)[0] : about;
    return { ...parser.explain(sentence, word, rival), adapted: adapted !== undefined };
  },

  differences: (trees: Trees, counts: Uint8Array | undefined) =>
    studying(trees, (study) => study.differences(models.base(), counts, FEATURES)),

  breakdown: (trees: Trees) =>
    studying(trees, (study) => study.breakdown(models.adapted() ?? models.base())),
};
