import { BenchHeader } from "./BenchHeader";
import { Changes } from "./Changes";
import { Columns } from "./Columns";
import { CurvePanel } from "./CurvePanel";
import { RawPanel } from "./raw/RawPanel";
import { SaveWarning } from "./SaveStatus";
import { SentenceLists } from "./SentenceLists";
import { SentencePanel } from "./SentencePanel";
import type { Session } from "./session";
import { useShortcuts } from "./shortcuts";
import { TrainerFailure } from "./TrainerFailure";
import { TrustPanel } from "./TrustPanel";

/** An open workspace: the sentence to correct, and what the parser makes of the corrections. */
export function Bench({ session }: { session: Session }) {
  useShortcuts(session);
  return (
    <div class="stack">
      <BenchHeader session={session} />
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
        <Changes session={session} />
      </Columns>
    </div>
  );
}
