import type { Hit, Moved } from "#wasm";

import type { Tone } from "../engine/models";

export type { Tone };

/** What is known about a tree's arcs. `confidence` and `checked` have one item a word. */
export interface Marks {
  tone: Tone | "correction";
  /** Whose the arcs under the words are; by default, the base parser's. */
  lowerTone?: Marks["tone"];
  /** The parser's probability for the word's head. */
  confidence?: ArrayLike<number>;
  /** Whether the user has checked the word's arc, which pins it. */
  checked?: readonly boolean[];
  /** What the parser has just changed. */
  moved?: readonly Moved[];
  /** What a search has found. */
  found?: Pick<Hit, "words" | "arcs">;
}

/** An arc less probable than this is drawn as doubtful. */
const DOUBT = 0.75;

export const moveOf = ({ moved }: Marks, word: number): Moved | undefined =>
  moved?.find((move) => move.word === word);

export function isChecked({ checked }: Marks, word: number): boolean {
  return checked?.[word - 1] ?? false;
}

export function isDoubtful(marks: Marks, word: number): boolean {
  return !isChecked(marks, word) && (marks.confidence?.[word - 1] ?? 1) < DOUBT;
}

/** The parser's confidence as "87%". It never claims certainty, and says nothing of a checked arc. */
export function certainty(marks: Marks, word: number): string | undefined {
  const probability = marks.confidence?.[word - 1];
  if (probability === undefined || isChecked(marks, word)) return undefined;
  return `${Math.min(99, Math.round(probability * 100))}%`;
}
