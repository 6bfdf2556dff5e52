// The worker's calls for learning from raw text. They go to a worker of their own.

import { transfer } from "comlink";
import { RawMaterial } from "#wasm";
import { models } from "../models";

let material: RawMaterial | undefined;

function gathered(): RawMaterial {
  material ??= new RawMaterial();
  return material;
}

export const learningRaw = {
  addRawText: (conllu: string) => gathered().addText(conllu),

  setRawSource: (file: Uint8Array) => gathered().setSource(file),

  /** Learns from all that was added, and returns the new model's file; `null` if there was nothing to learn. */
  learnRaw(method: string, report: (stage: string, done: number, total: number) => void) {
    const all = gathered();
    material = undefined;
    const learned = all.learn(models.base(), method, (...news) => report(...news));
    if (!learned) return null;
    const file = learned.save();
    return transfer(file, [file.buffer]);
  },
};
