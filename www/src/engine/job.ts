// Long work in a worker that ends with it, so that cancelling is instant.

import { proxy } from "comlink";
import { messageOf } from "../state/errors";
import { type Progress, withProgress } from "../state/task";
import { Connection, EngineStopped } from "./connection";

const CANCEL_CHECK_MILLISECONDS = 100;

const STAGES: Record<string, string> = {
  tokenizer: "Learning where words and sentences end",
  "word classes": "Sorting new words into classes",
  tagger: "Learning parts of speech",
  ranking: "Choosing sentences",
  parsing: "Parsing the text",
  learning: "Learning from its own arcs",
  pivots: "Relating the two kinds of text",
  parser: "Training the parser",
  labeller: "Learning labels",
};

/** What `run` gives, or `undefined` if the user cancels. An error's message opens with `failure`. */
export function inOwnWorker<T>(
  { title, failure }: { title: string; failure: string },
  run: (worker: Connection, progress: Progress) => Promise<T>,
): Promise<T | undefined> {
  return withProgress(title, async (progress) => {
    const worker = new Connection(() => {});
    const watch = setInterval(
      () => progress.cancelled && worker.close(),
      CANCEL_CHECK_MILLISECONDS,
    );
    try {
      await worker.start();
      const result = await run(worker, progress);
      return progress.cancelled ? undefined : result;
    } catch (error) {
      if (progress.cancelled) return undefined;
      const cause =
        error instanceof EngineStopped
          ? "The work stopped, perhaps for lack of memory."
          : messageOf(error);
      throw new Error(`${failure} ${cause}`);
    } finally {
      clearInterval(watch);
      worker.close();
    }
  });
}

/** A listener for the worker that shows the library's stages in plain words. */
export function stageListener(progress: Progress) {
  let step = 0;
  return proxy((stage: string, done: number, total: number) => {
    if (done === 0) step++;
    progress.report(done / Math.max(1, total), `Step ${step}: ${STAGES[stage] ?? "Working"}`);
  });
}

/** Waits for the worker to read one of the user's treebanks, and names it if it is refused. */
export function readingTreebank(file: File, reading: Promise<void>): Promise<void> {
  return reading.catch((error) => {
    if (error instanceof EngineStopped) throw error;
    throw new Error(`“${file.name}” is not a treebank. ${messageOf(error)}`);
  });
}
