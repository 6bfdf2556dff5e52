// One run of a raw-text method.

import type { Workspace } from "#wasm";
import { engine } from "../../engine/client";
import { inOwnWorker, readingTreebank, stageListener } from "../../engine/job";
import { fileBytes } from "../../ui/files";

/** More would risk the memory of a small device. */
export const MOST_SENTENCES = 20_000;
const SENTENCES_PER_CALL = 200;

export interface RawRequest {
  method: string;
  /** How many of the workspace's sentences to learn from. */
  sentences: number;
  source?: File;
}

/** The file of the base model after it has learned; `null` if there was nothing to learn, and `undefined` if the user cancels. */
export function learnRaw(workspace: Workspace, { method, sentences, source }: RawRequest) {
  const text = workspace.snapshot();
  const names = { title: "Learning from your raw text", failure: "Nothing was learned." };
  return inOwnWorker(names, async (worker, progress) => {
    const base = await engine.baseBytes();
    await worker.call((api) => api.loadBase(base));
    if (source) {
      const file = await fileBytes(source);
      await readingTreebank(
        source,
        worker.call((api) => api.setRawSource(file)),
      );
    }
    for (let done = 0; done < sentences; done += SENTENCES_PER_CALL) {
      progress.report(done / sentences, "Reading the text");
      const conllu = text.sentences(done, Math.min(SENTENCES_PER_CALL, sentences - done));
      await worker.call((api) => api.addRawText(conllu));
    }
    return worker.call((api) => api.learnRaw(method, stageListener(progress)));
  }).finally(() => text.free());
}
