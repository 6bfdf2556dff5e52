import { JointParser, Parser } from "#wasm";

/** Two model files, and the file of their joint weights. */
export type JointFiles = [Uint8Array, Uint8Array, Uint8Array];

let joint: JointParser | undefined;

/** The worker's calls for parsing in two schemes. */
export const joining = {
  loadJoint([firstFile, secondFile, weights]: JointFiles): void {
    const parsers: Parser[] = [];
    try {
      for (const file of [firstFile, secondFile]) parsers.push(new Parser(file));
      const next = new JointParser(...(parsers as [Parser, Parser]), weights);
      joint?.free();
      joint = next;
    } finally {
      for (const parser of parsers) parser.free();
    }
  },

  /** Gives nothing until `loadJoint` has been called in this worker. */
  jointSteps: (text: string) => joint?.steps(text),
};
