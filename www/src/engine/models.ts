import type { Parser } from "#wasm";

/** Whose tree it is: a parser's, or one that came in a file. */
export type Tone = "base" | "adapted" | "given";

let base: Parser | undefined;
let adapted: Parser | undefined;

/** The worker's models. A setter frees the model that it replaces. */
export const models = {
  base(): Parser {
    if (!base) throw new Error("No model is loaded.");
    return base;
  },

  setBase(parser: Parser): void {
    models.setAdapted(undefined);
    base?.free();
    base = parser;
  },

  adapted: (): Parser | undefined => adapted,

  setAdapted(parser: Parser | undefined): void {
    if (adapted !== parser) adapted?.free();
    adapted = parser;
  },
};
