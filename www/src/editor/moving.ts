import type { Layout, Sentence } from "#wasm";
import { isDoubtful, type Marks } from "../tree/marks";

/** The word that a key leads to from the word `cursor`, if it is a key that moves. */
export function destination(
  { key, shiftKey }: KeyboardEvent,
  cursor: number,
  sentence: Sentence,
  marks: Marks,
  layout: Layout,
): number | undefined {
  const count = sentence.words.length;
  const step = (by: number) => Math.min(count, Math.max(1, cursor + (layout.rtl ? -by : by)));
  const onwards = sentence.words.map((_, index) => ((cursor + index) % count) + 1);
  const row = layout.rows.findLastIndex((first) => first <= cursor);
  const inRow = (other: number) =>
    nearestInRow(layout, other, layout.words[cursor - 1]?.form.x ?? 0);
  return {
    ArrowLeft: step(-1),
    ArrowRight: step(1),
    ArrowUp: (shiftKey ? inRow(row - 1) : sentence.words[cursor - 1]?.head) || cursor,
    ArrowDown:
      (shiftKey ? inRow(row + 1) : onwards.find((word) => isDoubtful(marks, word))) ?? cursor,
    Home: 1,
    End: count,
  }[key];
}

/** The word whose column is nearest to `x` in the row with this index, if there is such a row. */
export function nearestInRow({ rows, words }: Layout, row: number, x: number): number | undefined {
  const first = rows[row];
  if (first === undefined) return undefined;
  const gaps = words
    .slice(first - 1, (rows[row + 1] ?? Infinity) - 1)
    .map((word) => Math.abs(word.form.x - x) - word.width / 2);
  return first + gaps.indexOf(Math.min(...gaps));
}
