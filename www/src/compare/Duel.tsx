import { useState } from "preact/hooks";
import type { Sentence } from "#wasm";
import { titleOf } from "../engine/methods";
import { TreeView } from "../tree/TreeView";
import { count } from "../ui/words";
import type { Parses, Race } from "./race";

/** A parser's trees, or with no tallies the right ones. */
type Side = Pick<Parses, "trees"> & Partial<Parses>;

const NAMES: Record<string, string> = { base: "Not adapted", gold: "The right tree" };

const differ = (a: Sentence, b: Sentence | undefined) =>
  a.words.some(
    ({ head, deprel }, at) => head !== b?.words[at]?.head || deprel !== b?.words[at]?.deprel,
  );

/** Two methods' trees for one test sentence, drawn together. */
export function Duel({ race }: { race: Race }) {
  const [chosen, setChosen] = useState<{ above?: string; below?: string }>({});
  const [step, setStep] = useState(0);
  const course = race.course.value;
  const entrants = Object.keys(race.parses.value).filter((name) => name !== "base");
  const sides: Record<string, Side> = { ...race.parses.value, gold: { trees: course?.gold ?? [] } };
  const names = { above: entrants[0] ?? "", below: entrants[1] ?? "base", ...chosen };
  const [above, below] = [sides[names.above], sides[names.below]];
  if (!above || !below) return null;

  const disputed = above.trees.flatMap((tree, at) => (differ(tree, below.trees[at]) ? [at] : []));
  const place = Math.min(step, disputed.length - 1);
  const at = disputed[place] ?? 0;
  const sentence = above.trees[at];

  const picker = (side: "above" | "below", { tallies, size }: Side) => (
    <div class="duel-side" data-tone={side === "above" ? "adapted" : "base"}>
      <label class="row">
        {side === "above" ? "Above" : "Below"}
        <select
          class="field"
          value={names[side]}
          onChange={({ currentTarget }) => {
            setChosen({ ...chosen, [side]: currentTarget.value });
            setStep(0);
          }}
        >
          {[...entrants, "base", "gold"].map((name) => (
            <option key={name} value={name}>
              {NAMES[name] ?? titleOf(name)}
            </option>
          ))}
        </select>
      </label>
      {tallies?.[at] && (
        <span class="note">
          {tallies[at].labelled} of {count(tallies[at].words, "arc")} right
          {size ? `, after ${count(size, "sentence")}` : ""}
        </span>
      )}
    </div>
  );
  const stepper = (label: string, to: number) => (
    <button
      type="button"
      class="button small"
      disabled={disputed.length < 2}
      onClick={() => setStep((to + disputed.length) % disputed.length)}
    >
      {label}
    </button>
  );

  return (
    <section class="card stack duel" aria-label="Two trees together">
      <div class="row spread">
        <h2>Where they disagree</h2>
        <div class="row">
          <span class="note">
            {disputed.length > 0
              ? `${place + 1} of ${count(disputed.length, "sentence")}`
              : "They agree on every sentence"}
          </span>
          {stepper("Previous", place - 1)}
          {stepper("Next", place + 1)}
        </div>
      </div>
      {picker("above", above)}
      {sentence && (
        <TreeView key={at} compact sentence={sentence} previous={below.trees[at]} tone="adapted" />
      )}
      {picker("below", below)}
    </section>
  );
}
