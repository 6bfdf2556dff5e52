import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../state/errors";
import { Callout } from "../../ui/Callout";
import { FileButton } from "../../ui/FileButton";
import { Icon } from "../../ui/Icon";
import { type Files, type Measured, measure } from "./measure";
import { SensitivityChart } from "./SensitivityChart";

const SLOTS = [
  {
    key: "baseline",
    label: "Home domain",
    hint: "Gold trees like the parser’s training text, but not from it",
  },
  {
    key: "targets",
    label: "Other domains",
    hint: "Gold trees: one file a domain, or with “# meta::genre” comments",
  },
  {
    key: "outside",
    label: "Other parsers",
    hint: "Optional. One file a parser, with its output for all of the above",
  },
] as const;

/** Measures the model in use, and outside parsers, on the user's CoNLL-U files. */
export function OwnFiles() {
  const [files, setFiles] = useState<Files>({ baseline: [], targets: [], outside: [] });
  const [progress, setProgress] = useState<number>();
  const [outcome, setOutcome] = useState<{ parsers?: Measured[]; error?: string }>({});
  const running = useRef<AbortController | undefined>(undefined);
  const busy = progress !== undefined;
  useEffect(() => () => running.current?.abort(), []);

  async function run() {
    running.current = new AbortController();
    setOutcome({});
    setProgress(0);
    try {
      setOutcome({ parsers: await measure(files, setProgress, running.current.signal) });
    } catch (cause) {
      setOutcome({ error: messageOf(cause) });
    } finally {
      setProgress(undefined);
    }
  }

  function choose(key: keyof Files, chosen: File[]) {
    setFiles((old) => ({ ...old, [key]: chosen }));
  }

  return (
    <>
      <div class="card stack">
        {SLOTS.map(({ key, label, hint }) => (
          <div key={key} class="row sensitivity-slot">
            <FileButton
              name={key}
              multiple={key !== "baseline"}
              onFiles={(chosen) => choose(key, chosen)}
            >
              <Icon name="upload" /> {label}
            </FileButton>
            <span class="muted">{files[key].map((file) => file.name).join(", ") || hint}</span>
            {files[key].length > 0 && (
              <button
                type="button"
                class="button small quiet"
                aria-label={`Remove: ${label}`}
                onClick={() => choose(key, [])}
              >
                Remove
              </button>
            )}
          </div>
        ))}
        <div class="row">
          <button
            type="button"
            class="button primary"
            disabled={files.baseline.length === 0 || files.targets.length === 0}
            onClick={() => (busy ? running.current?.abort() : run())}
          >
            {busy ? "Cancel" : "Measure"}
          </button>
          {busy && <progress aria-label="Parsing the treebanks" value={progress} />}
        </div>
      </div>
      {outcome.error && <Callout kind="error">Nothing was measured. {outcome.error}</Callout>}
      {outcome.parsers && (
        <SensitivityChart
          parsers={outcome.parsers}
          method="LAS with punctuation, measured just now on your files. The page’s models get the gold words and predict their tags."
        />
      )}
    </>
  );
}
