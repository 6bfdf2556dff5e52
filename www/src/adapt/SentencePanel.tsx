import { useMemo, useRef } from "preact/hooks";
import type { Card, Status } from "#wasm";
import { CURSOR, TreeEditor } from "../editor/TreeEditor";
import { engine } from "../engine/client";
import { TreeView } from "../tree/TreeView";
import { Icon } from "../ui/Icon";
import { useKeptFocus } from "../ui/useKeptFocus";
import { count } from "../ui/words";
import { Dispute } from "./Dispute";
import { reparsing, wide } from "./preferences";
import type { Session } from "./session";
import { SHORTCUTS } from "./shortcuts";
import { Verdicts } from "./Verdicts";

const HEADINGS: Record<Status, string> = {
  waiting: "Is this tree right?",
  skipped: "Skipped for now",
  partial: "Approved for its checked arcs",
  approved: "Approved",
  test: "From the test set",
};

/** The sentence in hand, with the editor and the verdicts on it. */
export function SentencePanel({ session }: { session: Session }) {
  const card = session.card.value;
  const root = useRef<HTMLElement>(null);
  useKeptFocus(root, CURSOR, "h2");
  const disputed = card !== undefined && card.rivals.length > 0;
  const heading = disputed
    ? "Which tree is right?"
    : card
      ? HEADINGS[card.status]
      : "Next sentence";
  return (
    <section
      ref={root}
      class="card sentence-panel"
      aria-label="Sentence"
      data-status={card?.status}
      data-item={card?.id}
    >
      <div class="panel-head">
        <div class="row">
          <h2 tabIndex={-1}>{heading}</h2>
          {card && <span class="note">No. {card.number.toLocaleString("en")}</span>}
        </div>
        <div class="panel-tools">
          <Settings session={session} />
          <History session={session} />
        </div>
      </div>
      {!card && <NoSentence session={session} />}
      {card && disputed && <Dispute session={session} card={card} />}
      {card && !disputed && (
        <>
          <Tree session={session} card={card} />
          <Verdicts session={session} card={card} />
        </>
      )}
    </section>
  );
}

function Settings({ session }: { session: Session }) {
  return (
    <>
      <label
        class="button small quiet"
        title="Parse the rest of the tree again after each correction"
      >
        <input
          type="checkbox"
          role="switch"
          aria-checked={reparsing.value}
          checked={reparsing.value}
          onChange={() => session.setReparsing(!reparsing.value)}
        />
        Re-parse
      </label>
      <button
        type="button"
        class="button small quiet wide-only"
        title="Give the sentence the page’s whole width"
        aria-pressed={wide.value}
        onClick={() => {
          wide.value = !wide.value;
        }}
      >
        <Icon name="wide" /> Wide
      </button>
    </>
  );
}

function History({ session }: { session: Session }) {
  const summary = session.summary.value;
  const button = (way: "undo" | "redo", word: string) => {
    const label = summary[way] ? `${word} ${summary[way]}` : word;
    return (
      <button
        type="button"
        class="button small quiet"
        title={label}
        aria-label={label}
        disabled={!summary[way]}
        onClick={() => session[way]()}
      >
        <Icon name={way} /> <span class="wide-only">{word}</span>
      </button>
    );
  };
  return (
    <>
      {button("undo", "Undo")}
      {button("redo", "Redo")}
    </>
  );
}

function NoSentence({ session }: { session: Session }) {
  const { waiting, skipped } = session.summary.value;
  const rest = skipped > 0 ? `, or go back to the ${count(skipped, "sentence")} you skipped` : "";
  const wait = engine.base.value
    ? "Looking for the sentence it can learn most from…"
    : "Waiting for the parser to load…";
  return (
    <p class="placeholder" role="status">
      {waiting > 0
        ? wait
        : `The queue is empty. Add more text${rest}, or try the adapted parser in Parse.`}
    </p>
  );
}

function Tree({ session, card }: { session: Session; card: Card }) {
  const item = card.id;
  const model = session.trainer.scheme.value ?? engine.base.value;
  const own = session.vocabulary.value;
  const names = useMemo(() => {
    const all = (kind: "tags" | "labels") => [...new Set([...(model?.[kind] ?? []), ...own[kind]])];
    return { tags: all("tags"), labels: all("labels") };
  }, [model, own]);
  const found = session.hit.value;
  if (card.status === "test")
    return <TreeView sentence={card.sentence} tone="given" found={found} />;
  const parser = session.trainer.learned.value > 0 ? "adapted" : "base";
  return (
    <TreeEditor
      sentence={card.sentence}
      hasNext={card.hasNext}
      tone={card.own && card.held ? "given" : parser}
      moved={card.moved}
      found={found}
      predicted={card.predicted}
      suggest={(column, word) => session.workspace.suggestions(column, word)}
      confidence={card.confidence}
      checked={card.status === "approved" ? card.checked.map(() => true) : card.checked}
      {...names}
      shortcuts={SHORTCUTS}
      onEdit={(edit) => session.run({ kind: "edit", item, edit })}
      onCheck={(word, checked) => session.run({ kind: "check", item, word, checked })}
    />
  );
}
