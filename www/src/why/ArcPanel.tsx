import type { ArcExplanation } from "#wasm";
import { engine } from "../engine/client";
import { useAnswer } from "../engine/useAnswer";
import { examples } from "../parse/examples";
import { TreeView } from "../tree/TreeView";
import { Pending } from "../ui/Pending";
import { Segmented } from "../ui/Segmented";
import { Balance } from "./Balance";
import { Heads, WordChoice } from "./Heads";
import { linkedText, type Subject, subject, textOf } from "./subject";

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
      <div class="row">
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

function Case({ adapted, ...explanation }: ArcExplanation & { adapted: boolean }) {
  const { sentence, confidence, word, contest } = explanation;
  const tone = adapted ? "adapted" : "base";
  const { about } = subject.value;
  const tagsGiven = typeof about !== "string" && about.words.some(({ upos }) => upos);
  const select = (chosen: number) => change({ word: chosen, rival: undefined });
  return (
    <>
      <section class="card why-tree" aria-label="The sentence's tree">
        <TreeView
          sentence={sentence}
          previous={contest?.tree}
          tone={tone}
          confidence={confidence}
          selected={word}
          follow
          onSelect={select}
        />
        <div class="row why-tree-bar">
          <p class="muted">
            Click any arc or word.{contest && " Dashed, under the words: the rival reading."}
            {tagsGiven && " The tags are given, not predicted."}
          </p>
          <WordChoice label="Word" sentence={sentence} value={word} onChange={select} />
        </div>
      </section>
      <div class="why-case">
        <Heads {...explanation} tone={tone} onRival={(rival) => change({ word, rival })} />
        {contest && <Balance {...explanation} contest={contest} adapted={adapted} />}
      </div>
    </>
  );
}
