import { useMemo, useState } from "preact/hooks";
import type { Workspace } from "#wasm";
import { count } from "../../ui/words";

const PAIRS_A_STEP = 15;

interface Props {
  workspace: Workspace;
  onFind: (request: string) => void;
}

/** The pairs of words that the trees join in more than one way. */
export function Inconsistencies({ workspace, onFind }: Props) {
  const pairs = useMemo(() => workspace.inconsistencies(), [workspace]);
  const [limit, setLimit] = useState(PAIRS_A_STEP);
  return (
    <>
      <p role="status">
        <b>{count(pairs.length, "pair")} of words annotated in more than one way.</b>{" "}
        {pairs.length > 0 && (
          <span class="note">Both ways may be right. The likeliest slips come first.</span>
        )}
      </p>
      <ul class="inconsistencies" aria-label="Inconsistencies">
        {pairs.slice(0, limit).map(({ words, readings }) => (
          <li key={words.join("\t")} class="row">
            <bdi class="quoted">{words.join(" … ")}</bdi>
            {readings.map(({ head, label, count, request }) => (
              <button key={request} type="button" class="chip" onClick={() => onFind(request)}>
                <bdi>{words[1 - head]}</bdi> is <b>{label}</b> <span class="muted">{count}×</span>
              </button>
            ))}
          </li>
        ))}
      </ul>
      {limit < pairs.length && (
        <button type="button" class="button small" onClick={() => setLimit(limit + PAIRS_A_STEP)}>
          Show more
        </button>
      )}
    </>
  );
}
