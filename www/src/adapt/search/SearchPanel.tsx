import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Found, Query, Workspace } from "#wasm";
import { messageOf } from "../../state/errors";
import { Callout } from "../../ui/Callout";
import { count } from "../../ui/words";
import type { Session } from "../workspace/session";
import { Hits } from "./Hits";
import { Inconsistencies } from "./Inconsistencies";
import { EXAMPLE, type Mode, QueryForm } from "./QueryForm";
import { ReplaceForm } from "./ReplaceForm";
import "./search.css";

interface Props {
  workspace: Workspace;
  /** With this, hits can be opened in the editor and changed. */
  session?: Session;
}

/** Searches the trees of a workspace. */
export function SearchPanel({ workspace, session }: Props) {
  const [mode, setMode] = useState<Mode>("word");
  const [typed, setTyped] = useState<Query>({ request: EXAMPLE });
  const [result, setResult] = useState<{ query: Query; found: Found } | string>();
  const known = session?.vocabulary.value;
  const vocabulary = useMemo(() => known ?? workspace.vocabulary(), [known, workspace]);
  const root = useRef<HTMLDivElement>(null);
  // The form may lie at the foot of the screen, with the hits out of sight under it.
  useEffect(() => {
    if (typeof result === "object") root.current?.scrollIntoView();
  }, [result]);

  function find(query: Query) {
    try {
      setResult({ query, found: workspace.search(query) });
    } catch (error) {
      setResult(messageOf(error));
    }
  }

  function findPair(request: string) {
    setMode("pattern");
    setTyped({ request });
    find({ request });
  }

  return (
    <div ref={root} class="search stack">
      <QueryForm
        mode={mode}
        query={typed}
        vocabulary={vocabulary}
        askStatus={session !== undefined}
        onMode={setMode}
        onChange={setTyped}
        onSubmit={() => find(mode === "word" ? { ...typed, request: undefined } : typed)}
      />
      {mode === "pairs" ? (
        <Inconsistencies workspace={workspace} onFind={findPair} />
      ) : typeof result === "string" ? (
        <Callout kind="error">{result}</Callout>
      ) : (
        result && (
          <>
            <Tally found={result.found} />
            {session && result.found.matches > 0 && (
              <ReplaceForm key={result.query} session={session} {...result} />
            )}
            <Hits key={result.found} workspace={workspace} session={session} {...result} />
          </>
        )
      )}
    </div>
  );
}

function Tally({ found: { matches, items, bare } }: { found: Found }) {
  return (
    <p role="status">
      <b>
        {matches > 0 ? `${count(matches, "hit")} in ${count(items.length, "sentence")}` : "No hits"}
      </b>{" "}
      {bare > 0 && (
        <span class="note">
          {count(bare, "sentence")} with no saved tree yet could match only by their words.
        </span>
      )}
    </p>
  );
}
