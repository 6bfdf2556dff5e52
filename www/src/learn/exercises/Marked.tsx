import type { Mark, Tally } from "#wasm";
import { Explanation } from "../../tree/Explanation";
import { TreeLegend } from "../../tree/TreeLegend";
import { TreeView } from "../../tree/TreeView";

const YOURS = { text: "Your tree", tone: "correction" };
const THE_ANSWER = { text: "The answer, where it differs", tone: "given", like: "old" } as const;

/** "7 of 9 heads right, 5 with the right label too", over any number of sentences. */
export function scoreText(tallies: readonly Tally[], headsOnly: boolean): string {
  const sum = (of: keyof Tally) => tallies.reduce((total, tally) => total + tally[of], 0);
  const heads = `${sum("heads")} of ${sum("words")} heads right`;
  return headsOnly ? heads : `${heads}, ${sum("labelled")} with the right label too`;
}

interface Props {
  mark: Mark;
  headsOnly: boolean;
}

/** A student's tree against the answer. */
export function Marked({ mark: { tally, wrong, answer, attempt }, headsOnly }: Props) {
  return (
    <>
      <h2 aria-live="polite">
        {wrong.length === 0 && "All correct: "}
        {scoreText([tally], headsOnly)}
      </h2>
      <TreeLegend items={wrong.length > 0 ? [YOURS, THE_ANSWER] : [YOURS]} />
      <TreeView sentence={attempt} previous={answer} tone="correction" lowerTone="given" />
      {wrong.length > 0 && (
        <ul class="explanation corrections" aria-label="What the answer has">
          {wrong.map((word) => (
            <li key={word}>
              In the answer, <Explanation sentence={answer} word={word} marks={{ tone: "given" }} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
