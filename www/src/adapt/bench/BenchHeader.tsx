import { useState } from "preact/hooks";
import { attempt } from "../../state/attempt";
import { Dialog } from "../../ui/Dialog";
import { FileButton } from "../../ui/FileButton";
import { Icon } from "../../ui/Icon";
import { offeredFiles, TextForm } from "../intake/TextForm";
import { WorkspaceList } from "../intake/WorkspaceList";
import { downloadWorkspace } from "../storage/files";
import { close, importFiles, refreshEntries } from "../workspace/library";
import type { Session } from "../workspace/session";
import { SaveStatus } from "./SaveStatus";
import { TakeAway } from "./TakeAway";

interface Props {
  session: Session;
  searching: boolean;
  onSearch: (searching: boolean) => void;
}

/** The workspace's name, and all that concerns it as a whole. */
export function BenchHeader({ session, searching, onSearch }: Props) {
  const [dialog, setDialog] = useState<"text" | "workspaces">();
  const { title } = session.summary.value;
  const shut = () => {
    setDialog(undefined);
    offeredFiles.value = [];
  };
  return (
    <header class="bench-header">
      <div>
        <h1 tabIndex={-1} dir="auto">
          {title.name}
        </h1>
        <p class="note">
          <SaveStatus session={session} />
          {title.credit && <span>{title.credit}</span>}
        </p>
      </div>
      <div class="row">
        <button type="button" class="button small" onClick={() => setDialog("text")}>
          <Icon name="plus" /> Add text
        </button>
        <button
          type="button"
          class="button small"
          aria-expanded={searching}
          onClick={() => onSearch(!searching)}
        >
          <Icon name="search" /> Search
        </button>
        <TakeAway session={session} />
        <button type="button" class="button small" onClick={() => setDialog("workspaces")}>
          Workspaces
        </button>
      </div>
      <Dialog
        title="Add text"
        open={dialog === "text" || offeredFiles.value.length > 0}
        onClose={shut}
      >
        <TextForm action="Add" askPurpose onAdded={shut} />
      </Dialog>
      <Dialog title="Workspaces" open={dialog === "workspaces"} onClose={shut}>
        <Workspaces session={session} onDone={shut} />
      </Dialog>
    </header>
  );
}

function Workspaces({ session, onDone }: { session: Session; onDone: () => void }) {
  function rename(typed: string) {
    if (!typed.trim()) return;
    session.rename(typed.trim());
    session.saver.settled().then(refreshEntries);
  }
  const take = (into?: Session) => (files: File[]) => {
    onDone();
    attempt(() => importFiles(files, into));
  };
  return (
    <>
      <label class="labelled">
        Name of this workspace
        <input
          class="field"
          maxLength={80}
          defaultValue={session.summary.peek().title.name}
          onChange={({ currentTarget }) => rename(currentTarget.value)}
        />
      </label>
      <WorkspaceList onChosen={onDone} />
      <div class="row">
        <button type="button" class="button small primary" onClick={close}>
          <Icon name="plus" /> New workspace
        </button>
        <button
          type="button"
          class="button small"
          onClick={() => attempt(() => downloadWorkspace(session.workspace))}
        >
          Export this one
        </button>
        <FileButton multiple onFiles={take()}>
          Import
        </FileButton>
        <FileButton multiple onFiles={take(session)}>
          Merge in files
        </FileButton>
      </div>
      <p class="note">
        Workspaces live in this browser only, and go when its data is cleared. Export one to keep it
        or to pass it on.
      </p>
    </>
  );
}
