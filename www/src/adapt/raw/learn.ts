// One run of a raw-text method, in a worker that ends with it.

import { proxy } from "comlink";
import type { Workspace } from "#wasm";
import { EngineStopped, engine } from "../../engine/client";
import { Connection } from "../../engine/connection";
import { messageOf } from "../../ui/errors";
import { fileBytes } from "../../ui/files";
import { type Progress, withProgress } from "../task";

/** More would risk the memory of a small device. */
export const MOST_SENTENCES = 20_000;
const SENTENCES_PER_CALL = 200;
const CANCEL_CHECK_MILLISECONDS = 100;

const STAGES: Record<string, string> = {
  "word classes": "Sorting new words into classes",
  tagger: "Learning parts of speech",
  ranking: "Choosing sentences",
  parsing: "Parsing the text",
  learning: "Learning from its surest arcs",
  pivots: "Relating the two kinds of text",
  parser: "Training the parser",
  labeller: "Learning labels",
};

export interface RawRequest {
  method: string;
  /** How many of the workspace's sentences to learn from. */
  sentences: number;
  source?: File;
}

/** The file of the base model after it has learned; `undefined` if the user cancels. */
export function learnRaw(workspace: Workspace, request: RawRequest) {
  return withProgress("Learning from your raw text", async (progress) => {
    const worker = new Connection(() => {});
    const text = workspace.snapshot();
    const watch = setInterval(
      () => progress.cancelled && worker.close(),
      CANCEL_CHECK_MILLISECONDS,
    );
    try {
      const model = await run(worker, text, request, progress);
      return progress.cancelled ? undefined : model;
    } catch (error) {
      if (progress.cancelled) return undefined;
      const cause =
        error instanceof EngineStopped
          ? "The work stopped, perhaps for lack of memory."
          : messageOf(error);
      throw new Error(`Nothing was learned. ${cause}`);
    } finally {
      clearInterval(watch);
      worker.close();
      text.free();
    }
  });
}

async function run(worker: Connection, text: Workspace, request: RawRequest, progress: Progress) {
  const { method, sentences, source } = request;
  const [base] = await Promise.all([engine.call((api) => api.saveBase()), worker.start()]);
  await worker.call((api) => api.loadBase(base));
  if (source) {
    const file = await fileBytes(source);
    await worker.call((api) =>
      api.setRawSource(file).catch((error) => {
        throw new Error(`“${source.name}” is not a treebank. ${messageOf(error)}`);
      }),
    );
  }
  for (let done = 0; done < sentences; done += SENTENCES_PER_CALL) {
    progress.report(done / sentences, "Reading the text");
    const conllu = text.sentences(done, Math.min(SENTENCES_PER_CALL, sentences - done));
    await worker.call((api) => api.addRawText(conllu));
  }
  let step = 0;
  const report = (stage: string, done: number, total: number) => {
    if (done === 0) step++;
    progress.report(done / Math.max(1, total), `Step ${step}: ${STAGES[stage] ?? "Working"}`);
  };
  return worker.call((api) => api.learnRaw(method, proxy(report)));
}
