import type { Card, Status } from "#wasm";
import { TreeEditor } from "../editor/TreeEditor";
import { engine } from "../engine/client";
import { TreeView } from "../tree/TreeView";
import { Icon } from "../ui/Icon";
import { count } from "../ui/words";
import { Dispute } from "./Dispute";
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
  const disputed = card !== undefined && card.rivals.length > 0;
  const heading = disputed
    ? "Which tree is right?"
    : card
      ? HEADINGS[card.status]
      : "Next sentence";
  return (
    <section
      class="card sentence-panel"
      aria-label="Sentence"
      data-status={card?.status}
      data-item={card?.id}
    >
      <div class="panel-head">
        <h2>{heading}</h2>
        <History session={session} />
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
    <div class="history">
      {button("undo", "Undo")}
      {button("redo", "Redo")}
    </div>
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
  if (card.status === "test") return <TreeView sentence={card.sentence} tone="given" />;
  const model = session.trainer.scheme.value ?? engine.base.value;
  return (
    <TreeEditor
      sentence={card.sentence}
      hasNext={card.hasNext}
      tone={session.trainer.learned.value > 0 ? "adapted" : "base"}
      confidence={card.confidence}
      checked={card.status === "approved" ? card.checked.map(() => true) : card.checked}
      tags={model?.tags ?? []}
      labels={model?.labels ?? []}
      shortcuts={SHORTCUTS}
      onEdit={(edit) => session.run({ kind: "edit", item, edit })}
      onCheck={(word, checked) => session.run({ kind: "check", item, word, checked })}
    />
  );
}
