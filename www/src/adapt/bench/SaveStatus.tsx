import { attempt } from "../../state/attempt";
import { Callout } from "../../ui/Callout";
import { Icon } from "../../ui/Icon";
import { downloadWorkspace } from "../storage/files";
import { open } from "../workspace/library";
import type { Session } from "../workspace/session";

const WORDS = {
  saved: "Saved in this browser",
  saving: "Saving…",
  failed: "Not saved",
  stale: "Out of date",
};

export function SaveStatus({ session }: { session: Session }) {
  const { kind } = session.saver.state.value;
  return (
    <span class="save-status" data-state={kind}>
      <Icon name={kind === "failed" || kind === "stale" ? "alert" : "check"} /> {WORDS[kind]}
    </span>
  );
}

/** Says what to do when the work is not safe in storage. */
export function SaveWarning({ session }: { session: Session }) {
  const { saver, workspace } = session;
  const state = saver.state.value;
  if (state.kind === "stale") {
    const reload = (
      <button type="button" class="button small" onClick={() => open(saver.id.peek())}>
        Load the latest
      </button>
    );
    return (
      <Callout kind="warning" actions={reload}>
        Another tab has changed this workspace. If you edit here first, your work goes on in a copy.
      </Callout>
    );
  }
  if (state.kind !== "failed") return null;
  const actions = (
    <>
      <button
        type="button"
        class="button small primary"
        onClick={() => attempt(() => downloadWorkspace(workspace))}
      >
        Download workspace
      </button>
      <button type="button" class="button small" onClick={() => saver.save()}>
        Try again
      </button>
    </>
  );
  return (
    <Callout kind="error" actions={actions}>
      {state.cause}, so your latest work is only in this tab. Download it before you leave.
    </Callout>
  );
}
