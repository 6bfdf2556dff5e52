// The user's own text, on its way into a workspace.

import { transfer } from "comlink";
import { Batch, type Purpose, Workspace } from "#wasm";
import { engine } from "../engine/client";
import type { Handoff } from "../shell/handoff";
import { notify } from "../shell/notices";
import { type Progress, withProgress } from "../shell/task";
import { messageOf } from "../ui/errors";
import { bareName, fileBytes } from "../ui/files";
import { count } from "../ui/words";
import { create, session } from "./library";

const PASTED = "My text";

/** Pasted text as a file. The byte-order mark settles its encoding. */
export const pastedFile = (text: string, name = PASTED) => new File(["\ufeff", text], name);

/**
 * Adds text or CoNLL-U to the open workspace, or to a new one. It adds all or nothing: it
 * returns false if the user cancels, and throws if a file is refused.
 */
export async function addFiles(
  files: readonly File[],
  purpose: Purpose,
  lines: boolean,
): Promise<boolean> {
  const batch = new Batch();
  try {
    const notices = await withProgress("Reading your text", (progress) =>
      read(files, lines, batch, progress),
    );
    if (!notices) return false;
    const open = session.peek();
    if (open) {
      open.add(batch, purpose);
      notify({ kind: "info", text: `Added ${count(batch.sentences(), "sentence")}.` });
    } else {
      const workspace = new Workspace(bareName(files[0]) || PASTED);
      workspace.add(batch, purpose);
      await create(workspace);
    }
    for (const text of notices) notify({ kind: "warning", text: messageOf(text) });
    return true;
  } finally {
    batch.free();
  }
}

/** Opens a sentence or a text from the Parse view, in a new workspace if none is open. */
export async function takeHandoff(handed: Handoff): Promise<void> {
  if ("text" in handed) {
    await addFiles([pastedFile(handed.text, handed.name)], "pool", handed.onePerLine);
    return;
  }
  const open = session.peek() ?? (await create(new Workspace("My sentences")));
  open.add(Batch.ofWords(handed.sentence), "pool", true);
}

/** Fills `batch`, and returns the readers' notices; `undefined` if the user cancels. */
async function read(files: readonly File[], lines: boolean, batch: Batch, progress: Progress) {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  const notices: string[] = [];
  let done = 0;
  for (const file of files) {
    try {
      const bytes = await fileBytes(file);
      const adapted = session.peek() !== undefined;
      await engine.call((api) => api.startReading(transfer(bytes, [bytes.buffer]), lines, adapted));
      for (let more = true; more; ) {
        const part = await engine.call((api) => api.continueReading());
        if (progress.cancelled) return undefined;
        more = part.conllu !== "";
        if (more) batch.extend(part.conllu);
        notices.push(...part.notices);
        progress.report((done + part.bytesRead) / total, count(batch.sentences(), "sentence"));
      }
    } catch (error) {
      const name = file.name === PASTED ? "The text" : `“${file.name}”`;
      throw new Error(`${name} was not added. ${messageOf(error)}`);
    } finally {
      engine.call((api) => api.stopReading()).catch(() => {});
    }
    done += file.size;
  }
  return notices;
}
