import { useMemo, useState } from "preact/hooks";
import type { Found, ItemId, Query, Workspace } from "#wasm";
import { TreeView } from "../../tree/TreeView";
import type { Session } from "../workspace/session";
import { STATUSES } from "./QueryForm";

const HITS_A_PAGE = 8;

interface Props {
  workspace: Workspace;
  session?: Session;
  query: Query;
  found: Found;
}

/** The sentences that were found, as they are now, with the hits marked in their trees. */
export function Hits({ found: { items }, ...rest }: Props) {
  const [start, setStart] = useState(0);
  const end = Math.min(start + HITS_A_PAGE, items.length);
  const turn = (label: string, to: number) => (
    <button
      type="button"
      class="button small"
      disabled={to < 0 || to >= items.length}
      onClick={({ currentTarget }) => {
        setStart(to);
        currentTarget.closest(".search")?.querySelector(".hits")?.scrollIntoView();
      }}
    >
      {label}
    </button>
  );
  return (
    <>
      <ul class="hits" aria-label="Hits">
        {items.slice(start, end).map((id) => (
          <HitRow key={id} id={id} {...rest} />
        ))}
      </ul>
      {items.length > HITS_A_PAGE && (
        <div class="row">
          {turn("Earlier hits", start - HITS_A_PAGE)}
          {turn("Later hits", start + HITS_A_PAGE)}
          <span class="note">
            Sentences {start + 1} to {end} of {items.length.toLocaleString("en")}
          </span>
        </div>
      )}
    </>
  );
}

function HitRow({ workspace, session, query, id }: Omit<Props, "found"> & { id: ItemId }) {
  const state = session?.summary.value;
  const hit = useMemo(() => workspace.hit(query, id), [workspace, query, id, state]);
  if (!hit) return null;
  const { number, status, sentence, words } = hit;
  return (
    <li>
      <div class="row spread">
        <p class="note">
          Sentence {number.toLocaleString("en")}
          {session && ` · ${STATUSES[status]}`}
          {words.length === 0 && " · no longer matches"}
        </p>
        {session && (
          <button
            type="button"
            class="button small quiet"
            aria-label={`Open sentence ${number}`}
            onClick={() => session.open(id, query)}
          >
            Open
          </button>
        )}
      </div>
      <TreeView compact sentence={sentence} tone="given" found={hit} />
    </li>
  );
}
