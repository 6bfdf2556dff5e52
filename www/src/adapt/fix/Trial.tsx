import { useState } from "preact/hooks";
import { useAnswer } from "../../engine/useAnswer";
import { TreeView } from "../../tree/TreeView";
import { count } from "../../ui/words";
import type { Trainer } from "../workspace/trainer";

/** A box for a sentence of the user's choice, parsed with and without their last correction. */
export function Trial({ trainer }: { trainer: Trainer }) {
  const [text, setText] = useState("");
  const { value: shift, error } = useAnswer(
    async () => (text.trim() ? trainer.shift(text) : undefined),
    [text],
  );
  const verdict =
    shift &&
    (shift.moved.length > 0
      ? `Your correction changed ${count(shift.moved.length, "word")} here.`
      : "Your correction changed nothing here.");
  return (
    <section aria-label="Your own test">
      <label class="labelled">
        <b>Try a similar sentence</b>
        <input
          class="field"
          dir="auto"
          maxLength={300}
          spellcheck={false}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </label>
      <p class="note" aria-live="polite">
        {error ?? verdict}
      </p>
      {shift && <TreeView compact sentence={shift.after} previous={shift.before} tone="adapted" />}
    </section>
  );
}
