import { useEffect, useState } from "preact/hooks";
import type { Change, ItemId } from "#wasm";
import { TreeView } from "../../tree/TreeView";
import { count } from "../../ui/words";
import { nextTask } from "../workspace/pacer";
import type { Session } from "../workspace/session";

const SHOWN_AT_FIRST = 2;

/** The other sentences whose trees the last retraining changed, old and new arcs together. */
export function Changes({ session, readOnly }: { session: Session; readOnly?: boolean }) {
  const [limit, setLimit] = useState(SHOWN_AT_FIRST);
  const review = session.trainer.review.value;
  if (!review?.compared) return null;
  // With no approvals only raw text can change a tree, and its review comes a moment after it.
  if (review.learned === 0 && !(session.raw.active.value && review.changed > 0)) return null;
  const { changed, compared, changes, mended, broken } = review;
  const sampled = compared < session.summary.peek().waiting;
  const among = sampled
    ? `a sample of ${count(compared, "other sentence")}`
    : count(compared, "other sentence");
  return (
    <section
      class="card changes"
      aria-label="Sentences that changed"
      data-reviewed={review.learned}
    >
      <div class="panel-head">
        <h2>
          {review.since === 0 && review.learned > 1 ? "What has changed" : "What just changed"}
        </h2>
        {changed > 0 && (
          <p class="note row">
            <span class="key" data-tone="adapted">
              new arcs above
            </span>
            <span class="key" data-tone="base">
              old arcs below
            </span>
          </p>
        )}
      </div>
      <p class="muted">
        {changed} of {among} changed.{" "}
        {mended + broken > 0 &&
          `${count(mended, "arc")} came right and ${broken} went wrong. The best come first.`}
      </p>
      {changed > 0 && (
        <ul class="readings">
          {changes.slice(0, limit).map((change, place) => (
            <Reading
              key={place}
              latest={change}
              turn={place}
              onOpen={readOnly ? undefined : (item) => session.open(item)}
            />
          ))}
        </ul>
      )}
      {changes.length > SHOWN_AT_FIRST && (
        <button
          type="button"
          class="button small more"
          onClick={() => setLimit(limit < changes.length ? limit + 4 : SHOWN_AT_FIRST)}
        >
          {limit < changes.length ? "Show more" : "Show fewer"}
        </button>
      )}
    </section>
  );
}

interface ReadingProps {
  latest: Change;
  /** How many tasks to let pass before drawing. Several long trees in one would stall the page. */
  turn: number;
  onOpen?: (item: ItemId) => void;
}

function Reading({ latest, turn, onOpen }: ReadingProps) {
  const [change, setChange] = useState<Change>();
  useEffect(() => {
    let wanted = true;
    (async () => {
      for (let task = 0; task < turn; task++) await nextTask();
      if (wanted) setChange(latest);
    })();
    return () => {
      wanted = false;
    };
  }, [latest, turn]);

  if (!change) return null;
  const { item, before, after } = change;
  return (
    <li key={item}>
      <div class="row spread">
        <p class="note">{verdict(change)}</p>
        {onOpen && (
          <button type="button" class="button small quiet" onClick={() => onOpen(item)}>
            Correct this one
          </button>
        )}
      </div>
      <TreeView compact sentence={after} previous={before} tone="adapted" />
    </li>
  );
}

function verdict({ arcs, mended, broken }: Change): string {
  const changed = `${count(arcs, "arc")} changed`;
  if (mended === undefined || broken === undefined) return changed;
  const stillWrong = arcs - mended - broken;
  const parts = [
    mended > 0 && `${mended} now right`,
    broken > 0 && `${broken} now wrong`,
    stillWrong > 0 && `${stillWrong} still wrong`,
  ];
  return `${changed}: ${parts.filter(Boolean).join(", ")}`;
}
