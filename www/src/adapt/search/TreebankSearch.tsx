import { Workspace } from "#wasm";
import type { WholeText } from "../intake/handoff";
import { pastedFile, withBatch } from "../intake/reading";
import { SearchPanel } from "./SearchPanel";

/** Reads a treebank into a workspace that is never saved, and gives a panel that searches it. */
export function searchOf({ text, name }: WholeText) {
  return withBatch([pastedFile(text, name)], "auto", false, (batch) => {
    const workspace = new Workspace("");
    workspace.add(batch, "own");
    workspace.forgetHistory();
    return { text, workspace, panel: <SearchPanel workspace={workspace} /> };
  });
}
