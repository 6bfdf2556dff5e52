import { useId } from "preact/hooks";
import type { Query, Status, Vocabulary } from "#wasm";
import { Segmented } from "../../ui/Segmented";

export type Mode = "word" | "pattern" | "pairs";

const MODES = [
  { value: "word", label: "Word" },
  { value: "pattern", label: "Pattern" },
  { value: "pairs", label: "Inconsistencies" },
] as const;

export const STATUSES: Record<Status, string> = {
  waiting: "In the queue",
  approved: "Approved",
  partial: "Approved in part",
  skipped: "Skipped",
  test: "Test set",
};

export const EXAMPLE = "pattern { V [upos=VERB]; V -[nsubj]-> S }\nwithout { V -[obj]-> O }";

interface Props {
  mode: Mode;
  query: Query;
  vocabulary: Vocabulary;
  askStatus: boolean;
  onMode: (mode: Mode) => void;
  onChange: (query: Query) => void;
  onSubmit: () => void;
}

/** Asks what to look for: a word by its columns, or a pattern. */
export function QueryForm(props: Props) {
  const { mode, query, vocabulary, askStatus, onMode, onChange, onSubmit } = props;
  const id = useId();
  const field = (key: "word" | "lemma" | "tag" | "label", name: string, known?: string[]) => (
    <label class="labelled">
      {name}
      <input
        class="field"
        list={known && id + key}
        autocapitalize="none"
        spellcheck={false}
        value={query[key] ?? ""}
        onInput={({ currentTarget }) => onChange({ ...query, [key]: currentTarget.value })}
      />
    </label>
  );
  const options = (key: string, known: string[]) => (
    <datalist id={id + key}>
      {known.map((name) => (
        <option key={name} value={name} />
      ))}
    </datalist>
  );
  return (
    <>
      <Segmented label="Kind of search" options={MODES} value={mode} onChange={onMode} />
      {mode !== "pairs" && (
        <form
          class="query"
          onSubmit={(event) => {
            event.preventDefault();
            onSubmit();
          }}
        >
          {mode === "word" ? (
            <>
              {field("word", "Word")}
              {field("lemma", "Lemma")}
              {field("tag", "Tag", vocabulary.tags)}
              {field("label", "Label", vocabulary.labels)}
              {options("tag", vocabulary.tags)}
              {options("label", vocabulary.labels)}
            </>
          ) : (
            <label class="labelled request">
              Request, as in Grew-match
              <textarea
                class="field"
                rows={3}
                autocapitalize="none"
                spellcheck={false}
                value={query.request}
                onInput={({ currentTarget }) =>
                  onChange({ ...query, request: currentTarget.value })
                }
                onKeyDown={({ key, ctrlKey, metaKey }) =>
                  key === "Enter" && (ctrlKey || metaKey) && onSubmit()
                }
              />
            </label>
          )}
          {askStatus && (
            <label class="labelled">
              Status
              <select
                class="field"
                value={query.status ?? ""}
                onChange={({ currentTarget: { value } }) =>
                  onChange({ ...query, status: (value as Status) || undefined })
                }
              >
                <option value="">Any</option>
                {Object.entries(STATUSES).map(([status, name]) => (
                  <option key={status} value={status}>
                    {name}
                  </option>
                ))}
              </select>
            </label>
          )}
          <button type="submit" class="button primary">
            Find
          </button>
        </form>
      )}
    </>
  );
}
