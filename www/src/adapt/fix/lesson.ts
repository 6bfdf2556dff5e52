import type { Shift } from "#wasm";
import { quote } from "../../editor/commands";
import { count } from "../../ui/words";

/** What the parser now does otherwise, in one line. It speaks of a word that the user `checked`, if it can. */
export function lessonOf({ before, after, moved }: Shift, checked: readonly boolean[]): string {
  const move = moved.find(({ word }) => checked[word - 1]) ?? moved[0];
  if (!move) return "The parser already drew this tree, and will go on doing so.";
  const [was, is] = [before.words[move.word - 1], after.words[move.word - 1]];
  const [from, to] = [was?.head, is?.head].map((head) => head && quote(after, head));
  const change = !move.head
    ? move.label
      ? `has the label ${is?.deprel}, not ${was?.deprel}`
      : `has the tag ${is?.upos}, not ${was?.upos}`
    : !to
      ? "is the root"
      : `depends on ${to}, ${from ? `not on ${from}` : "and is not the root"}`;
  const more = moved.length > 1 ? ` It changed ${count(moved.length - 1, "other word")} too.` : "";
  return `It learned that here ${quote(after, move.word)} ${change}.${more}`;
}
