import { useLayoutEffect, useRef } from "preact/hooks";
import type { Status } from "#wasm";
import { CURSOR } from "../../editor/TreeEditor";
import { engine } from "../../engine/client";
import { Icon } from "../../ui/Icon";
import { useKeptFocus } from "../../ui/useKeptFocus";
import { count } from "../../ui/words";
import { History } from "../bench/History";
import { reparsing, wide } from "../workspace/preferences";
import type { Session } from "../workspace/session";
import { Dispute } from "./Dispute";
import { SentenceEditor } from "./SentenceEditor";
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
  // After a verdict at the foot of a long sentence, the next one is read from its start.
  useLayoutEffect(() => {
    // Measuring before the frame would lay out the new tree within the task of the click.
    const frame = requestAnimationFrame(() => {
      const panel = root.current;
      if (panel?.matches(":focus-within, :hover") && panel.getBoundingClientRect().top < 0) {
        panel.scrollIntoView();
      }
    });
    return () => cancelAnimationFrame(frame);
  }, [card?.id]);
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
          <SentenceEditor session={session} card={card} />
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
