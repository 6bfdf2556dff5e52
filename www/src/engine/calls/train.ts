// The calls for training a model, which go to a worker of their own.

import { transfer } from "comlink";
import { Treebank } from "#wasm";

let treebank: Treebank | undefined;

export const training = {
  addTreebank(name: string, file: Uint8Array): void {
    treebank ??= new Treebank();
    treebank.add(name, file);
  },

  /** Trains on all that was added. Returns the model's file, and how many words it saw. */
  train(report: (stage: string, done: number, total: number) => void) {
    const all = treebank ?? new Treebank();
    treebank = undefined;
    const words = all.words();
    const bytes = all.train((...news) => report(...news));
    return transfer({ bytes, words }, [bytes.buffer]);
  },
};
