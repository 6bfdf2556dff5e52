import { useState } from "preact/hooks";
import { StorageNote } from "../../ui/StorageNote";
import { Changes } from "../progress/Changes";
import { CurvePanel } from "../progress/CurvePanel";
import { TrustPanel } from "../progress/TrustPanel";
import { RawPanel } from "../raw/RawPanel";
import { SearchCard } from "../search/SearchCard";
import { SentenceLists } from "../sentence/SentenceLists";
import { SentencePanel } from "../sentence/SentencePanel";
import { useShortcuts } from "../sentence/shortcuts";
import { downloadWorkspace } from "../storage/files";
import type { Session } from "../workspace/session";
import { BenchHeader } from "./BenchHeader";
import { Columns } from "./Columns";
import { SaveWarning } from "./SaveStatus";
import { TrainerFailure } from "./TrainerFailure";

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
