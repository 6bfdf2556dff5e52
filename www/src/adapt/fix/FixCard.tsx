import { useEffect, useRef } from "preact/hooks";
import type { Card } from "#wasm";
import { CURSOR } from "../../editor/TreeEditor";
import { navigate } from "../../state/route";
import { useKeptFocus } from "../../ui/useKeptFocus";
import { History } from "../bench/History";
import { SaveWarning } from "../bench/SaveStatus";
import { TrainerFailure } from "../bench/TrainerFailure";
import { Moves } from "../sentence/Moves";
import { SentenceEditor } from "../sentence/SentenceEditor";
import { useShortcuts } from "../sentence/shortcuts";
import { Verdict } from "../sentence/Verdicts";
import { session as openSession } from "../workspace/library";
import type { Session } from "../workspace/session";
import { Learned } from "./Learned";
import type { Placed } from "./place";
import "../bench/bench.css";
import "./fix.css";

interface Props extends Placed {
  /** The other sentences on the page. */
  others: readonly string[];
  onClose: () => void;
}

/** Corrects a tree where it stands in the Parse view, and then shows what that has taught. */
export function FixCard({ session, item, withdraw, others, onClose }: Props) {
  const root = useRef<HTMLElement>(null);
  useKeptFocus(root, CURSOR, "h2");
  const { card: shown } = session;
  const card = shown.value?.id === item ? shown.value : undefined;
  const last = useRef(card);
  if (card) last.current = card;
  // A verdict sends the workspace on to its next sentence.
  const judged = card ? undefined : session.workspace.card(item);
  const taught =
    (judged?.status === "approved" || judged?.status === "partial") &&
    judged.status !== last.current?.status;
  const over = openSession.value !== session || !(card || taught);

  useEffect(() => {
    if (over) onClose();
  }, [over]);
  useEffect(() => {
    root.current?.querySelector<SVGElement>(CURSOR)?.focus({ preventScroll: true });
  }, []);
  useEffect(() => root.current?.scrollIntoView({ block: "nearest" }), [taught]);

  function leave() {
    withdraw();
    onClose();
  }

  function undo() {
    session.undo();
    onClose();
  }

  if (over) return null;
  return (
    <section
      ref={root}
      class="card sentence-panel fix"
      aria-label="Sentence"
      data-taught={taught || undefined}
    >
      <SaveWarning session={session} />
      <TrainerFailure session={session} />
      {card && <Editing session={session} card={card} onLeave={leave} />}
      {judged && (
        <Learned session={session} card={judged} others={others} onUndo={undo} onDone={onClose} />
      )}
    </section>
  );
}

function Editing(props: { session: Session; card: Card; onLeave: () => void }) {
  const { session, card, onLeave } = props;
  useShortcuts(session);
  const approved = card.status === "approved";
  return (
    <>
      <div class="panel-head">
        <h2 tabIndex={-1}>
          {approved ? "You have approved this tree" : "Fix it, then approve it"}
        </h2>
        <div class="panel-tools">
          <History session={session} />
        </div>
      </div>
      <SentenceEditor session={session} card={card} />
      <div class="row verdicts">
        <Moves session={session} card={card} />
        <Verdict
          primary
          off={approved || !card.complete}
          label="Approve"
          run={() => session.run({ kind: "approve", item: card.id })}
        />
        <Verdict label="Not now" run={onLeave} />
        <button type="button" class="button quiet" onClick={() => navigate("adapt")}>
          Open in Adapt
        </button>
      </div>
    </>
  );
}
