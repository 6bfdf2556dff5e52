import { useState } from "preact/hooks";
import type { Order, Shelf } from "#wasm";
import type { Session } from "../workspace/session";
import { SentenceRows } from "./SentenceRows";

const SHELVES: readonly [Shelf, string][] = [
  ["waiting", "Queue"],
  ["approved", "Approved"],
  ["skipped", "Skipped"],
  ["disputed", "Disagreements"],
  ["test", "Test set"],
];

/** The queue and the other lists of sentences. */
export function SentenceLists({ session }: { session: Session }) {
  const [chosen, setChosen] = useState<Shelf>();
  const summary = session.summary.value;
  const usual = summary.disputed > 0 ? "disputed" : "waiting";
  const shelf = chosen && (summary[chosen] > 0 || chosen === "waiting") ? chosen : usual;
  const total = summary[shelf];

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
            onClick={() => setChosen(id)}
          >
            {name} <span class="tally">{summary[id].toLocaleString("en")}</span>
          </button>
        ))}
      </div>
      {total === 0 && <p class="note">Nothing is waiting.</p>}
      <SentenceRows key={shelf} session={session} shelf={shelf} />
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
    </section>
  );
}
