// The small pieces that the lessons share.

import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { engine } from "../engine/client";
import { type Answer, useAnswer } from "../engine/useAnswer";
import { type LegendItem, TreeLegend } from "../tree/TreeLegend";
import { TreeView } from "../tree/TreeView";
import { Pending } from "../ui/Pending";
import { Method } from "../why/parts";

/** What a step says, and what it asks the reader to do. */
export function Prose({
  task,
  children,
}: {
  task?: ComponentChildren;
  children: ComponentChildren;
}) {
  return (
    <div class="lesson-prose">
      <p>{children}</p>
      {task && (
        <p class="lesson-task">
          <strong>Try it.</strong> {task}
        </p>
      )}
    </div>
  );
}

/** The technical terms, one click away. */
export function Terms({ children }: { children: ComponentChildren }) {
  return (
    <Method summary="The technical terms">
      <p>{children}</p>
    </Method>
  );
}

/** A sentence to change, with a few to start from. */
export function SentenceField({
  text,
  examples,
}: {
  text: Signal<string>;
  examples: readonly string[];
}) {
  const next = examples[(examples.indexOf(text.value) + 1) % examples.length] ?? "";
  return (
    <div class="sentence-field">
      <input
        class="field"
        aria-label="Sentence to try"
        maxLength={300}
        spellcheck={false}
        value={text.value}
        onInput={({ currentTarget }) => {
          text.value = currentTarget.value;
        }}
      />
      <button
        type="button"
        class="button"
        onClick={() => {
          text.value = next;
        }}
      >
        Another example
      </button>
    </div>
  );
}

/** A card for what the worker has answered. */
export function Stage<T>({
  answer,
  children,
}: {
  answer: Answer<T>;
  children: (value: NonNullable<T>) => ComponentChildren;
}) {
  return (
    <div class="card stack lesson-stage" aria-busy={answer.busy}>
      {answer.value ? (
        children(answer.value)
      ) : (
        <Pending answer={answer.error?.includes("download") ? answer : { error: answer.error }} />
      )}
    </div>
  );
}

export const useTrees = (text: string) =>
  useAnswer(() => engine.call((api) => api.firstTrees(text)), [text]);

/** The tree of a text's first sentence. With `adapted`, that parser's over the base's. */
export function LiveTree({ text, adapted }: { text: string; adapted?: boolean }) {
  return (
    <Stage answer={useTrees(text)}>
      {(trees) => {
        const own = adapted ? trees.adapted : undefined;
        const legend: LegendItem[] = own ? ["adapted", "old", "doubt"] : ["base", "doubt"];
        return (
          <>
            <TreeLegend items={legend} />
            <TreeView
              {...(own ?? trees.base)}
              previous={own && trees.base.sentence}
              tone={own ? "adapted" : "base"}
              hint="Point at a word, or tap it, to read what its arc means."
            />
          </>
        );
      }}
    </Stage>
  );
}
