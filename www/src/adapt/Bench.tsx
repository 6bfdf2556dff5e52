import { useState } from "preact/hooks";
import { StorageNote } from "../shell/StorageNote";
import { BenchHeader } from "./BenchHeader";
import { Changes } from "./Changes";
import { Columns } from "./Columns";
import { CurvePanel } from "./CurvePanel";
import { RawPanel } from "./raw/RawPanel";
import { SaveWarning } from "./SaveStatus";
import { SentenceLists } from "./SentenceLists";
import { SentencePanel } from "./SentencePanel";
import { SearchCard } from "./search/SearchCard";
import type { Session } from "./session";
import { useShortcuts } from "./shortcuts";
import { downloadWorkspace } from "./storage/files";
import { TrainerFailure } from "./TrainerFailure";
import { TrustPanel } from "./TrustPanel";

/** An open workspace: the sentence to correct, and what the parser makes of the corrections. */
export function Bench({ session }: { session: Session }) {
  useShortcuts(session);
  const [searching, setSearching] = useState(false);
  return (
    <div class="stack">
      <BenchHeader session={session} searching={searching} onSearch={setSearching} />
      <SaveWarning session={session} />
      <TrainerFailure session={session} />
      <Columns
        beside={
          <>
            <CurvePanel session={session} />
            <SentenceLists session={session} />
            <RawPanel session={session} />
            <TrustPanel session={session} />
          </>
        }
      >
        <SentencePanel session={session} />
        <Safekeeping session={session} />
        {searching && <SearchCard session={session} onClose={() => setSearching(false)} />}
        <Changes session={session} />
      </Columns>
    </div>
  );
}

/** The browser is asked to keep its storage only once there is work in it. */
function Safekeeping({ session }: { session: Session }) {
  const { undo, redo, approved, prepared } = session.summary.value;
  if (!undo && !redo && approved === prepared) return null;
  return <StorageNote onDownload={() => downloadWorkspace(session.workspace)} />;
}
