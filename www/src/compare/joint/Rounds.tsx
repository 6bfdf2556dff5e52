import { useState } from "preact/hooks";
import type { Sentence } from "#wasm";
import { type LegendItem, TreeLegend } from "../../tree/TreeLegend";
import { Icon } from "../../ui/Icon";
import { Segmented } from "../../ui/Segmented";
import { count } from "../../ui/words";
import { headOf, type Pair, TwoSchemes } from "./TwoSchemes";

const SIDES = ["Above", "Below"];
const LEGEND: LegendItem[] = [
  { text: "In both trees", tone: "given" },
  { text: "In one only", tone: "base", like: "old" },
  { text: "Changed by the other parser", tone: "adapted", like: "correction" },
];

/** Steps through the trees of each round. The first pair is from before any exchange. */
export function Rounds({ steps }: { steps: readonly Pair[] }) {
  const [round, setRound] = useState(0);
  const [alone, before, trees] = [steps[0], steps[round - 1], steps[round]];
  if (!alone || !trees) return null;
  const last = round === steps.length - 1;
  const options = steps.map((_, value) => ({ value, label: value === 0 ? "Alone" : `${value}` }));
  const [upper, lower] = trees;
  const shared = upper.words.filter((word, at) => word.head === headOf(lower, at + 1));
  const changes = trees.flatMap((tree, side) =>
    moves(before?.[side] ?? tree, tree).map((move) => `${SIDES[side]}, ${move}`),
  );

  return (
    <div class="card stack joint-rounds">
      <div class="row">
        <Segmented label="Round" options={options} value={round} onChange={setRound} />
        <button type="button" class="button small" onClick={() => setRound(last ? 0 : round + 1)}>
          <Icon name={last ? "reset" : "step"} />
          {last ? "Start again" : "Next round"}
        </button>
      </div>
      <figure class="tree">
        <p class="eyebrow">Above: Universal Dependencies, from web text</p>
        <TwoSchemes trees={trees} alone={alone} />
        <p class="eyebrow">Below: the CRAFT scheme, from biomedical articles</p>
      </figure>
      <TreeLegend items={LEGEND} />
      <p class="explanation" role="status">
        <strong>{round === 0 ? "Each parser alone." : `Round ${round}.`}</strong> The trees share{" "}
        {shared.length} of {count(upper.words.length, "arc")}.{" "}
        {round > 0 && (changes.join(" ") || "Neither parser changes its mind.")}
      </p>
    </div>
  );
}

/** Each word that has a new head, in words. */
function moves(before: Sentence, after: Sentence): string[] {
  const name = (word?: number) => (word ? `“${after.words[word - 1]?.form}”` : "the root");
  return after.words.flatMap(({ head }, at) => {
    const old = headOf(before, at + 1);
    return head === old ? [] : [`${name(at + 1)} moves from ${name(old)} to ${name(head)}.`];
  });
}
