// The worker's calls for learning from raw text. All but `saveBase` go to a worker of their own.

import { transfer } from "comlink";
import { RawMaterial } from "#wasm";
import { models } from "../../engine/models";

let material: RawMaterial | undefined;

function gathered(): RawMaterial {
  material ??= new RawMaterial();
  return material;
}

const handOver = (bytes: Uint8Array) => transfer(bytes, [bytes.buffer]);

export const learningRaw = {
  saveBase: () => handOver(models.base().save()),

  addRawText: (conllu: string) => gathered().addText(conllu),

  setRawSource: (file: Uint8Array) => gathered().setSource(file),

  /** Learns from all that was added, and returns the new model's file. */
  learnRaw(method: string, report: (stage: string, done: number, total: number) => void) {
    const all = gathered();
    material = undefined;
    const learned = all.learn(models.base(), method, (...news) => report(...news));
    return handOver(learned.save());
  },
};
