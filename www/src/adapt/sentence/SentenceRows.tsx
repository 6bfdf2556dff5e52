import { useState } from "preact/hooks";
import type { Row, Shelf } from "#wasm";
import type { Session } from "../workspace/session";

/** Only so many rows exist at a time, however long the list. About eight are in sight. */
const ROWS_DRAWN = 30;
const ROWS_ABOVE = 10;

/** One list of sentences, numbered by their place in the text, in a box that scrolls. */
export function SentenceRows({ session, shelf }: { session: Session; shelf: Shelf }) {
  const [top, setTop] = useState(0);
  const total = session.summary.value[shelf];
  const skip = Math.max(0, Math.min(top - ROWS_ABOVE, total - ROWS_DRAWN));
  return (
    <div
      class="rows-frame"
      onScroll={({ currentTarget: { scrollTop, scrollHeight } }) =>
        setTop(Math.floor((scrollTop / scrollHeight) * total))
      }
    >
      <ul class="rows" style={{ "--rows": total, "--skipped": skip }}>
        {session.list(shelf, skip, ROWS_DRAWN).map((row, index) => (
          <li key={row.id} aria-setsize={total} aria-posinset={skip + index + 1}>
            <button
              type="button"
              aria-current={row.id === session.current.value}
              title={row.text}
              onClick={() => session.open(row.id)}
            >
              <i>{row.number}</i> <span dir="auto">{row.text}</span>{" "}
              {mark(row) && <small>{mark(row)}</small>}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

function mark({ status, edited }: Row) {
  if (status === "partial") return "in part";
  return edited && status !== "approved" ? "edited" : undefined;
}
