import type { Card } from "#wasm";
import { Icon } from "../../ui/Icon";
import { Menu } from "../../ui/Menu";
import { count, percent } from "../../ui/words";
import { reparsing } from "../workspace/preferences";
import type { Session } from "../workspace/session";
import { Moves } from "./Moves";

type Kind = "approve" | "approveChecked" | "skip" | "reopen" | "delete" | "hint" | "showAnswer";

/** What can be done with the sentence as a whole. */
export function Verdicts({ session, card }: { session: Session; card: Card }) {
  const { status, complete, mistakes } = card;
  const run = (kind: Kind) => () => session.run({ kind, item: card.id });
  const checked = card.checked.filter(Boolean).length;
  const open = status === "waiting" || status === "skipped";
  const remove = { label: "Delete this sentence", hint: "Undo brings it back", run: run("delete") };
  const answer = { label: "Show the prepared answer", run: run("showAnswer") };
  const original = { label: "Go back to the tree as it came", run: run("showAnswer") };
  const release = {
    label: "Let the parser redo this tree",
    hint: reparsing.value
      ? "It keeps the checked arcs, and marks what it changes"
      : "Turn on Re-parse first",
    disabled: !reparsing.value,
    run: () => session.run({ kind: "hold", item: card.id, held: false }),
  };
  const inPart = {
    label:
      checked > 0
        ? `Approve only the ${count(checked, "checked arc")}`
        : "Approve only the checked arcs",
    hint: "The parser learns nothing from the rest",
    disabled: checked === 0,
    run: run("approveChecked"),
  };
  return (
    <div class="row verdicts">
      <Moves session={session} card={card} />
      {open && <Verdict primary off={!complete} label="Approve" run={run("approve")} />}
      {status === "waiting" && <Verdict label="Skip" run={run("skip")} />}
      {status !== "waiting" && status !== "test" && <Verdict label="Reopen" run={run("reopen")} />}
      {status !== "waiting" && <Verdict label="Back to the queue" run={() => session.show()} />}
      <Menu
        label="More"
        class="button quiet"
        items={
          open
            ? [
                inPart,
                card.answer && answer,
                card.held && release,
                card.own && card.edited && original,
                remove,
              ].filter((item) => item !== false)
            : [remove]
        }
      />
      {open && mistakes !== undefined && (
        <div class="row hint">
          <span class="note" role="status">
            {complete && differences(mistakes)}
          </span>
          <button
            type="button"
            class="button"
            aria-disabled={!complete || mistakes === 0}
            onClick={() => complete && mistakes > 0 && run("hint")()}
          >
            <Icon name="edit" /> Fix one for me
          </button>
        </div>
      )}
      <ScoreInBrief session={session} />
    </div>
  );
}

function differences(words: number): string {
  if (words === 0) return "Matches the prepared answer";
  return `${count(words, "word")} ${words === 1 ? "differs" : "differ"} from the prepared answer`;
}

interface VerdictProps {
  label: string;
  run: () => void;
  primary?: boolean;
  off?: boolean;
}

/** It keeps the focus while it is off, and a double click does not reach the next sentence. */
export function Verdict({ label, run, primary, off }: VerdictProps) {
  return (
    <button
      type="button"
      class={primary ? "button primary" : "button"}
      aria-disabled={off}
      onClick={({ detail }) => !off && detail < 2 && run()}
    >
      {primary && <Icon name="check" />} {label}
    </button>
  );
}

/** The curve's last point, for screens too narrow to have the curve beside the tree. */
function ScoreInBrief({ session }: { session: Session }) {
  const last = session.trainer.curve.value?.points.at(-1);
  if (!last?.learned || !last.gain) return null;
  return (
    <p class="note score-in-brief" aria-hidden="true">
      Arcs right: <b data-tone="base">{percent(last.base.las, 1)}</b> →{" "}
      <b data-tone="adapted">{percent(last.adapted.las, 1)}</b> after{" "}
      {count(last.learned, "sentence")}
    </p>
  );
}
