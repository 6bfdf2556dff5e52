import { useState } from "preact/hooks";
import type { Order, Row, Shelf } from "#wasm";
import type { Session } from "./session";

const ROWS = 7;

const SHELVES: readonly [Shelf, string][] = [
  ["waiting", "Queue"],
  ["approved", "Approved"],
  ["skipped", "Skipped"],
  ["disputed", "Disagreements"],
  ["test", "Test set"],
];

/** The queue and the other lists of sentences, a few rows at a time. */
export function SentenceLists({ session }: { session: Session }) {
  const [chosen, setChosen] = useState<{ shelf: Shelf; page: number }>();
  const summary = session.summary.value;
  const usual = summary.disputed > 0 ? "disputed" : "waiting";
  const shelf =
    chosen && (summary[chosen.shelf] > 0 || chosen.shelf === "waiting") ? chosen.shelf : usual;
  const total = summary[shelf];
  const pages = Math.max(1, Math.ceil(total / ROWS));
  const page = Math.min(chosen?.shelf === shelf ? chosen.page : 0, pages - 1);
  const rows = session.list(shelf, page * ROWS, ROWS);
  const turn = (label: string, sign: string, to: number) => (
    <button
      type="button"
      class="button small quiet"
      aria-label={label}
      disabled={to < 0 || to >= pages}
      onClick={() => setChosen({ shelf, page: to })}
    >
      {sign}
    </button>
  );

  return (
    <section class="card lists" aria-label="Sentences">
      <h2 class="visually-hidden">Sentences</h2>
      <div class="row">
        {SHELVES.filter(([id]) => id === "waiting" || summary[id] > 0).map(([id, name]) => (
          <button
            key={id}
            type="button"
            class="chip"
            aria-pressed={id === shelf}
            onClick={() => setChosen({ shelf: id, page: 0 })}
          >
            {name} <span class="tally">{summary[id].toLocaleString("en")}</span>
          </button>
        ))}
      </div>
      {total === 0 && <p class="note">Nothing is waiting.</p>}
      <ul class="rows">
        {rows.map((row) => (
          <li key={row.id}>
            <button
              type="button"
              aria-current={row.id === session.current.value}
              onClick={() => session.open(row.id)}
            >
              <span dir="auto">{row.text}</span> {mark(row) && <small>{mark(row)}</small>}
            </button>
          </li>
        ))}
      </ul>
      <div class="row spread">
        {shelf === "waiting" && total > 1 && (
          <select
            class="field"
            aria-label="Order of the queue"
            value={session.order.value}
            onChange={({ currentTarget }) => session.setOrder(currentTarget.value as Order)}
          >
            <option value="doubt">Most doubtful first</option>
            <option value="benefit">Doubtful and typical</option>
            <option value="text">As in the text</option>
          </select>
        )}
        {pages > 1 && (
          <div class="pager note">
            {turn("Earlier sentences", "‹", page - 1)}
            {page + 1} / {pages.toLocaleString("en")}
            {turn("Later sentences", "›", page + 1)}
          </div>
        )}
      </div>
    </section>
  );
}

function mark({ status, edited }: Row) {
  if (status === "partial") return "in part";
  return edited && status !== "approved" ? "edited" : undefined;
}
