import { useState } from "preact/hooks";
import type { ScoredArc, Sentence, Weighing } from "#wasm";
import { Name } from "../../tree/Name";
import { Segmented } from "../../ui/Segmented";
import { percent, signed } from "../../ui/words";
import { Player } from "./Player";

const PASSES = [
  { value: "quick", label: "Quick pass" },
  { value: "full", label: "Full scores" },
] as const;

interface Props {
  sentence: Sentence;
  weighing: Weighing;
  /** A network scores the arcs in one pass. */
  neural: boolean;
}

/** A table of every possible arc, filled in a word at a time. */
export function ArcScores({ sentence, weighing, neural }: Props) {
  const [at, setAt] = useState(1);
  const [pass, setPass] = useState<"quick" | "full">("quick");
  const { quick, arcs, favourites } = weighing;
  const heads = ["root", ...sentence.words.map(({ form }) => form)];
  const rivalsOf = (word: number) => arcs.filter(({ dependent }) => dependent === word);

  function cell(word: number, head: number) {
    if (word === head) return <td key={head} class="own" />;
    if (word > at) return <td key={head} />;
    const rivals = rivalsOf(word);
    const kept = rivals.find((arc) => arc.head === head);
    const chance = quick[word - 1]?.[head] ?? 0;
    const best = Math.max(...rivals.map(({ score }) => score));
    const heat = pass === "quick" ? chance : kept ? Math.exp((kept.score - best) / 2) : 0;
    const text = pass === "quick" ? percentage(chance) : kept && signed(kept.score, 1);
    return (
      <td
        key={head}
        data-kept={kept && true}
        data-favourite={(pass === "full" && favourites[word - 1] === head) || undefined}
        style={{ "--heat": heat }}
      >
        {kept ? text : "·"}
      </td>
    );
  }

  return (
    <>
      <div class="row spread">
        <Player at={at} steps={sentence.words.length} onChange={setAt} />
        {!neural && (
          <Segmented label="Which scores" options={PASSES} value={pass} onChange={setPass} />
        )}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="arc-scores" aria-label="Scores of the arcs" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col" class="note">
                word ↓ head →
              </th>
              {heads.map((name, head) => (
                <th key={head} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sentence.words.map(({ form }, index) => (
              <tr key={index} aria-current={index + 1 === at}>
                <th scope="row">{form}</th>
                {heads.map((_, head) => cell(index + 1, head))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <p class="explanation" role="status">
        {at === 0 ? (
          "Nothing is scored yet."
        ) : (
          <Verdict sentence={sentence} word={at} rivals={rivalsOf(at)} />
        )}
      </p>
    </>
  );
}

const percentage = (chance: number) => (chance < 0.005 ? "<1%" : percent(100 * chance));

function Verdict({
  sentence,
  word,
  rivals,
}: {
  sentence: Sentence;
  word: number;
  rivals: ScoredArc[];
}) {
  const [first, second] = rivals.toSorted((a, b) => b.score - a.score);
  if (!first) return null;
  const name = (number: number) => <Name sentence={sentence} word={number} />;
  return (
    <>
      For {name(word)}, it keeps {rivals.length} of {sentence.words.length} possible heads.{" "}
      {second ? (
        <>
          The scores put {name(first.head)} first, {(first.score - second.score).toFixed(1)} ahead
          of {name(second.head)}.
        </>
      ) : (
        <>That leaves {name(first.head)}.</>
      )}
    </>
  );
}
