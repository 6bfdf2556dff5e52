import { useState } from "preact/hooks";
import type { ArcExplanation } from "#wasm";
import type { Subject } from "../engine/calls/why";
import { engine } from "../engine/client";
import { examples } from "../engine/examples";
import { useAnswer } from "../engine/useAnswer";
import { type LegendItem, TreeLegend } from "../tree/TreeLegend";
import { TreeView } from "../tree/TreeView";
import { Pending } from "../ui/Pending";
import { type Segment, Segmented } from "../ui/Segmented";
import { Balance } from "./Balance";
import { ArcEquation, TagEquation } from "./Equation";
import { Heads, WordChoice } from "./Heads";
import { Sway } from "./Sway";
import { linkedText, subject, textOf } from "./subject";

const TONES = [
  { value: "base", tone: "base", label: "Base" },
  { value: "adapted", tone: "adapted", label: "Adapted" },
] as const;

function change(changes: Partial<Subject>) {
  subject.value = { ...subject.value, ...changes };
}

/** A sentence, one of its arcs, and the case for it. */
export function ArcPanel() {
  const asked = subject.value;
  const text = textOf(asked);
  const empty = text.trim() === "";
  const answer = useAnswer(
    async () => (empty ? undefined : engine.call((api) => api.explain(asked))),
    [asked],
  );

  return (
    <>
      <div class="row why-ask">
        <input
          class="field"
          aria-label="Sentence to explain"
          dir="auto"
          maxLength={2000}
          spellcheck={false}
          value={text}
          onInput={({ currentTarget }) => {
            linkedText.value = currentTarget.value;
          }}
        />
        {engine.adapted.value && (
          <Segmented
            label="Whose choice to explain"
            options={TONES}
            value={asked.tone ?? "adapted"}
            onChange={(tone) => change({ tone, word: answer.value?.word, rival: undefined })}
          />
        )}
      </div>
      <div class="row why-examples">
        {examples.value.map((example) => (
          <button
            key={example.name}
            type="button"
            class="chip"
            aria-pressed={example.text === text}
            onClick={() => linkedText.go(example.text)}
          >
            {example.name}
          </button>
        ))}
      </div>
      {empty && <p class="waiting">Type a sentence above, or try an example.</p>}
      {!empty && (answer.value ? <Case {...answer.value} /> : <Pending answer={answer} />)}
    </>
  );
}

/** A sentence of up to this many words has room beside its evidence. */
const SHORT = 12;

type Page = "arc" | "tag" | "sway" | "clues";

/** The kinds of evidence that there are for an arc, the plainest first. */
function pagesOf({ equation, contest }: ArcExplanation): Segment<Page>[] {
  const isNeural = contest !== undefined && contest.sway.length > 0;
  const pages = [
    equation && ({ value: "arc", label: "Its arc" } as const),
    equation?.tag && ({ value: "tag", label: "Its tag" } as const),
    isNeural && ({ value: "sway", label: "Words that sway it" } as const),
    contest && (equation || !isNeural) && ({ value: "clues", label: "Every clue" } as const),
  ];
  return pages.flatMap((page) => page || []);
}

const TRUST: LegendItem[] = [
  { text: "Base trusted", tone: "base" },
  { text: "Base overruled", tone: "adapted" },
  { text: "What the base drew", tone: "given", like: "old" },
];

function Case({ adapted, ...explanation }: ArcExplanation & { adapted: boolean }) {
  const { sentence, confidence, word, contest, equation } = explanation;
  const [wanted, setWanted] = useState<Page>();
  const pages = pagesOf(explanation);
  const page = (pages.find(({ value }) => value === wanted) ?? pages[0])?.value;
  const trust = page === "arc" || page === "tag" ? equation : undefined;
  const tone = adapted ? "adapted" : "base";
  const { about } = subject.value;
  const tagsGiven = typeof about !== "string" && about.words.some(({ upos }) => upos);
  const select = (chosen: number) => change({ word: chosen, rival: undefined });
  return (
    <div class="why-case" data-short={sentence.words.length <= SHORT || undefined}>
      <section class="card why-tree" aria-label="The sentence's tree" data-trust={trust && true}>
        <TreeView
          sentence={sentence}
          previous={trust ? trust.base : contest?.tree}
          tone={tone}
          confidence={trust ? undefined : confidence}
          selected={word}
          follow
          onSelect={select}
        />
        <div class="row why-tree-bar">
          <p class="muted">
            Click any arc or word.
            {contest && !trust && " Dashed, under the words: the rival reading."}
            {tagsGiven && " The tags are given, not predicted."}
          </p>
          {trust && <TreeLegend items={TRUST} />}
          <WordChoice label="Word" sentence={sentence} value={word} onChange={select} />
        </div>
      </section>
      <Heads {...explanation} tone={tone} onRival={(rival) => change({ word, rival })} />
      {page && (
        <section class="card stack why-balance" aria-label="The evidence">
          {pages.length > 1 && (
            <Segmented label="Kind of evidence" options={pages} value={page} onChange={setWanted} />
          )}
          {page === "arc" && equation && <ArcEquation {...explanation} equation={equation} />}
          {page === "tag" && equation && <TagEquation {...explanation} equation={equation} />}
          {page === "sway" && contest && <Sway {...explanation} contest={contest} />}
          {page === "clues" && contest && (
            <Balance {...explanation} contest={contest} adapted={adapted} />
          )}
        </section>
      )}
    </div>
  );
}
