import { useState } from "preact/hooks";
import { type Field, type Found, nearestName, type Query, type Replaced } from "#wasm";
import { engine } from "../../engine/client";
import { messageOf } from "../../state/errors";
import { Callout } from "../../ui/Callout";
import { count } from "../../ui/words";
import type { Session } from "../workspace/session";

const FIELDS: readonly Field[] = ["label", "tag", "lemma"];

interface Props {
  session: Session;
  query: Query;
  found: Found;
}

/** Changes a label, tag or lemma in every hit, as one step that can be undone. */
export function ReplaceForm({ session, query, found: { nodes } }: Props) {
  const [field, setField] = useState<Field>("label");
  const [node, setNode] = useState(0);
  const [value, setValue] = useState("");
  const [outcome, setOutcome] = useState<Replaced | string>();

  const kind = field === "tag" ? "tags" : "labels";
  const known = [...session.vocabulary.value[kind], ...(engine.base.value?.[kind] ?? [])];
  const meant = field !== "lemma" && value.trim() ? nearestName(value.trim(), known) : undefined;

  function onSubmit(event: Event) {
    event.preventDefault();
    try {
      setOutcome(session.replaceAll(query, node, field, value));
    } catch (error) {
      setOutcome(`Nothing was changed. ${messageOf(error)}`);
    }
  }

  return (
    <details class="replace">
      <summary>Change all hits</summary>
      <form class="row" onSubmit={onSubmit}>
        Set the
        <select
          class="field"
          aria-label="What to change"
          onChange={({ currentTarget }) => setField(currentTarget.value as Field)}
        >
          {FIELDS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        {nodes.length > 1 && (
          <>
            of
            <select
              class="field"
              aria-label="Node to change"
              onChange={({ currentTarget }) => setNode(currentTarget.selectedIndex)}
            >
              {nodes.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </>
        )}
        to
        <input
          class="field"
          aria-label="New value"
          required
          size={12}
          autocapitalize="none"
          spellcheck={false}
          value={value}
          onInput={({ currentTarget }) => setValue(currentTarget.value)}
        />
        <button type="submit" class="button">
          Change all
        </button>
        {meant && (
          <button type="button" class="button quiet" onClick={() => setValue(meant)}>
            Did you mean {meant}?
          </button>
        )}
      </form>
      {typeof outcome === "string" && <Callout kind="error">{outcome}</Callout>}
      {typeof outcome === "object" && <Callout kind="info">{describe(outcome)}</Callout>}
    </details>
  );
}

function describe({ words, sentences, locked }: Replaced): string {
  const done = `Changed ${count(words, "word")} in ${count(sentences, "sentence")}.`;
  const undo = words > 0 ? " One Undo takes it all back." : "";
  const left = ` ${count(locked, "sentence")} in the test set or in dispute stayed the same.`;
  return done + undo + (locked > 0 ? left : "");
}
