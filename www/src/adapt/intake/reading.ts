// Reads the user's text in the worker, with progress.

import { transfer } from "comlink";
import { Batch } from "#wasm";
import { engine } from "../../engine/client";
import type { Splitting } from "../../engine/splitting";
import { messageOf } from "../../state/errors";
import { notify } from "../../state/notices";
import { type Progress, withProgress } from "../../state/task";
import { fileBytes } from "../../ui/files";
import { count } from "../../ui/words";

export const PASTED = "My text";

/** Pasted text as a file. The byte-order mark settles its encoding. */
export const pastedFile = (text: string, name = PASTED) => new File(["\ufeff", text], name);

/**
 * Lends the sentences of `files` to `use`; with `adapted`, as the adapted tokenizer splits them.
 * It gives `undefined` if the user cancels, and throws if a file is refused.
 */
export async function withBatch<T>(
  files: readonly File[],
  from: Splitting,
  adapted: boolean,
  use: (batch: Batch) => T | Promise<T>,
): Promise<T | undefined> {
  const batch = new Batch();
  try {
    const notices = await withProgress("Reading your text", (progress) =>
      read(files, from, adapted, batch, progress),
    );
    if (!notices) return undefined;
    const result = await use(batch);
    for (const text of notices) notify({ kind: "warning", text: messageOf(text) });
    return result;
  } finally {
    batch.free();
  }
}

/** Fills `batch`, and returns the readers' notices; `undefined` if the user cancels. */
async function read(
  files: readonly File[],
  from: Splitting,
  adapted: boolean,
  batch: Batch,
  progress: Progress,
) {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  const notices: string[] = [];
  let done = 0;
  for (const file of files) {
    try {
      const bytes = await fileBytes(file);
      await engine.call((api) => api.startReading(transfer(bytes, [bytes.buffer]), from, adapted));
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
