import { useMemo } from "preact/hooks";
import type { SharedMistake, Voted, Word } from "#wasm";
import { Name } from "../../tree/Name";
import { TreeLegend } from "../../tree/TreeLegend";
import { TreeView } from "../../tree/TreeView";
import { classWork, key } from "./classWork";

/** The mistakes that most students share, each drawn under the right tree. */
export function ClassMistakes() {
  const { mistakes, trees } = classWork.value.report;
  if (mistakes.length === 0) return null;
  const title = key.value ? "The commonest mistakes" : "Where most students differ from the vote";
  return (
    <section class="card stack class-mistakes" aria-label={title}>
      <h2>{title}</h2>
      <TreeLegend
        items={[
          { text: key.value ? "The answer" : "The voted tree", tone: "given" },
          { text: "What they chose", tone: "correction", like: "old" },
        ]}
      />
      <ul>
        {mistakes.map((mistake) => (
          <Mistake key={mistake} mistake={mistake} voted={trees[mistake.tree] as Voted} />
        ))}
      </ul>
    </section>
  );
}

function Mistake({ mistake, voted }: { mistake: SharedMistake; voted: Voted }) {
  const { word, head, label, students } = mistake;
  const right = voted.answer ?? voted.sentence;
  const proper = right.words[word - 1] as Word;
  const wrong = useMemo(
    () => ({ ...right, words: right.words.with(word - 1, { ...proper, head, deprel: label }) }),
    [mistake, right],
  );
  const name = (number: number) => <Name sentence={right} word={number} />;
  return (
    <li>
      <p>
        <b>
          {students} of {voted.voters}
        </b>{" "}
        {head === proper.head ? (
          <>
            labelled {name(word)} {label ?? "with nothing"}, not {proper.deprel}.
          </>
        ) : (
          <>
            hung {name(word)} from {name(head)}, not from {name(proper.head ?? 0)}.
          </>
        )}
      </p>
      <TreeView compact sentence={right} previous={wrong} tone="given" lowerTone="correction" />
    </li>
  );
}
