import { signal } from "@preact/signals";
import type { Sentence } from "#wasm";
import { navigate } from "./route";

/** A text as the Parse view has it. */
export interface WholeText {
  text: string;
  onePerLine: boolean;
  /** The name of its file, if it came in one. */
  name?: string;
}

/** One sentence, whose tree is kept if it is the user's `own`; or a whole text. */
export type Handoff = { sentence: Sentence; own: boolean } | WholeText;

/** What is on its way to the Adapt view, which takes it and clears this. */
export const handoff = signal<Handoff | undefined>(undefined);

export function handToAdapt(what: Handoff): void {
  handoff.value = what;
  navigate("adapt");
}
