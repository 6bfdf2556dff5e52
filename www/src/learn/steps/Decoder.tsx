import { useState } from "preact/hooks";
import type { Sentence, Walkthrough } from "#wasm";
import { Name } from "../../tree/Name";
import { TreeView } from "../../tree/TreeView";
import { count, signed } from "../../ui/words";
import { Player } from "./Player";

/** The winning tree, in the order that the chart joined its arcs, and then its nearest rivals. */
export function Decoder({ sentence, weighing, best }: Walkthrough & { sentence: Sentence }) {
  const [at, setAt] = useState(0);
  const { joins, trees, favourites } = weighing;
  const join = joins[at - 1];
  const favourite = join && favourites[join.dependent - 1];
  const name = (word: number) => <Name sentence={sentence} word={word} />;
  const [winner, ...rivals] = best;
  return (
    <>
      <Player at={at} steps={joins.length} onChange={setAt} />
      <TreeView
        sentence={sentence}
        tone="base"
        built={joins.slice(0, at).map(({ dependent }) => dependent)}
        selected={join?.dependent}
        follow
      />
      <p class="explanation" role="status">
        {!join &&
          `The arcs that were kept can form ${count(trees, "tree")}. Step to see the best one take shape.`}
        {join && (
          <>
            It hangs {name(join.dependent)} from {name(join.head)}, an arc that scores{" "}
            {signed(join.score, 1)}.{" "}
            {favourite === join.head || favourite === undefined ? (
              "That was the word’s own first choice."
            ) : (
              <strong>
                On its own the word preferred {name(favourite)}, but the tree as a whole does better
                this way.
              </strong>
            )}
          </>
        )}
      </p>
      {at === joins.length && winner && (
        <div class="learn-pair">
          {rivals.map(([tree, score], index) => (
            <div key={score} class="runner-up">
              <p class="note">
                {index === 0 ? "The runner-up" : "The third best"}, {(winner[1] - score).toFixed(1)}{" "}
                behind. The winner’s arcs are dashed where they differ.
              </p>
              <TreeView compact sentence={tree} previous={sentence} tone="given" />
            </div>
          ))}
        </div>
      )}
    </>
  );
}
