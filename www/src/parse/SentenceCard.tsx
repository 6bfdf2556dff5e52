import { useState } from "preact/hooks";
import type { Sentence } from "#wasm";
import type { Tree } from "../engine/calls/parse";
import { ExportMenu } from "../export/ExportMenu";
import { isDoubtful, type Tone } from "../tree/marks";
import { TableButton } from "../tree/TableButton";
import { type LegendItem, TreeLegend } from "../tree/TreeLegend";
import { TreeView } from "../tree/TreeView";
import { WordTable } from "../tree/WordTable";
import { Icon } from "../ui/Icon";
import { askWhy, untagged } from "../why/subject";

interface Props {
  tree: Tree;
  tone: Tone;
  /** Its place in the text, if there are other sentences. */
  number?: number;
  /** Hears the sentence to correct, and whether its tree is the user’s own. */
  onFix: (sentence: Sentence, own: boolean) => void;
}

/** One sentence's tree, and what can be done with it. */
export function SentenceCard({ tree, tone, number, onFix }: Props) {
  const [tableShown, setTableShown] = useState(false);
  const [clicked, setClicked] = useState<{ sentence: Sentence; word: number }>();
  const { sentence, confidence, base } = tree;
  const selected = clicked?.sentence === sentence ? clicked.word : undefined;
  const marks = { tone, confidence };

  const legend: LegendItem[] = [tone];
  const differs = base?.words.some(({ head, deprel }, index) => {
    const word = sentence.words[index];
    return head !== word?.head || deprel !== word?.deprel;
  });
  if (differs) legend.push("old");
  if (sentence.words.some((_, index) => isDoubtful(marks, index + 1))) legend.push("doubt");

  const fix = () => onFix(tree.source ?? sentence, tone === "given");

  /** A tree that came in a file is no parser's choice. */
  const why = (label: string, word?: number) =>
    tone !== "given" && (
      <button
        type="button"
        class={word ? "button small" : "button small quiet"}
        onClick={() => askWhy({ about: untagged(sentence), word, tone })}
      >
        {label}
      </button>
    );

  return (
    <article class="card sentence" aria-label={`Sentence ${number ?? 1}`}>
      <div class="sentence-bar">
        {number && <h2 class="eyebrow">Sentence {number.toLocaleString("en")}</h2>}
        <TreeLegend items={legend} />
        <div class="row">
          <TableButton shown={tableShown} onChange={setTableShown} />
          {why("Why?")}
          <ExportMenu
            name={`sentence-${number ?? 1}`}
            sentences={() => [sentence]}
            picture={sentence}
          />

          <button
            type="button"
            class={number ? "button small" : "button small primary"}
            onClick={fix}
          >
            <Icon name="edit" /> Fix this tree
          </button>
        </div>
      </div>
      <TreeView
        sentence={sentence}
        previous={base}
        selected={selected}
        onSelect={(word) => setClicked(word === selected ? undefined : { sentence, word })}
        action={why("Why this arc?", selected)}
        hint={
          (number ?? 1) === 1
            ? "Each arrow runs from a word to one that depends on it. Click a word or arc to learn more."
            : ""
        }
        {...marks}
      />
      {tableShown && <WordTable sentence={sentence} marks={marks} />}
    </article>
  );
}
