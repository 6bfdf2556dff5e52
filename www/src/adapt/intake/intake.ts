// The user's own text, on its way into a workspace.

import { type Purpose, Workspace } from "#wasm";
import type { Splitting } from "../../engine/splitting";
import { notify } from "../../state/notices";
import { bareName } from "../../ui/files";
import { count } from "../../ui/words";
import { create, session } from "../workspace/library";
import type { WholeText } from "./handoff";
import { PASTED, pastedFile, withBatch } from "./reading";

/**
 * Adds text or CoNLL-U to the open workspace, or to a new one, and with `show` opens its first
 * sentence. It adds all or nothing: it returns false if the user cancels, and throws if a file is
 * refused.
 */
export async function addFiles(
  files: readonly File[],
  purpose: Purpose,
  from: Splitting,
  show = false,
): Promise<boolean> {
  const added = await withBatch(files, from, session.peek() !== undefined, async (batch) => {
    const open = session.peek();
    if (open) {
      open.add(batch, purpose, show);
      notify({ kind: "info", text: `Added ${count(batch.sentences(), "sentence")}.` });
      return true;
    }
    const workspace = new Workspace(bareName(files[0]) || PASTED);
    const first = workspace.add(batch, purpose);
    const created = await create(workspace);
    // The parser's doubts say little about trees that are not its own.
    const own = workspace.card(first)?.held;
    if (own) created.setOrder("text");
    if (own || show) created.show(first);
    return true;
  });
  return added ?? false;
}

/** Opens a text from the Parse view, in a new workspace if none is open. */
export const takeHandoff = ({ text, name, from }: WholeText) =>
  addFiles([pastedFile(text, name)], "own", from, true);
