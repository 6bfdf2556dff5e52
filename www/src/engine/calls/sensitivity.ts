import { Testbed } from "#wasm";
import { models } from "../models";

const SENTENCES_A_CALL = 150;

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

let current: Testbed | undefined;

function opened(): Testbed {
  if (!current) throw new Error("No treebanks are open.");
  return current;
}

/** The worker's calls for measuring sensitivity, on one set of treebanks at a time. */
export const sensing = {
  openTestbed(baseline: NamedFile, targets: NamedFile[]): void {
    sensing.closeTestbed();
    current = new Testbed(baseline.name, baseline.bytes);
    for (const { name, bytes } of targets) current.add(name, bytes);
  },

  /** Returns the share that is parsed. */
  parseTestbed: (adapted: boolean) =>
    opened().parse((adapted && models.adapted()) || models.base(), SENTENCES_A_CALL),

  measureTestbed: () => opened().measure(),

  measureOutput: ({ name, bytes }: NamedFile) => opened().measureOutput(name, bytes),

  closeTestbed(): void {
    current?.free();
    current = undefined;
  },
};
