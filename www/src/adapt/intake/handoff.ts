import { signal } from "@preact/signals";
import type { Splitting } from "../../engine/splitting";
import { navigate } from "../../state/route";

/** A text as the Parse view has it. */
export interface WholeText {
  text: string;
  from: Splitting;
  /** The name of its file, if it came in one. */
  name?: string;
}

/** What is on its way to the Adapt view, which takes it and clears this. */
export const handoff = signal<WholeText | undefined>(undefined);

export function handToAdapt(what: WholeText): void {
  handoff.value = what;
  navigate("adapt");
}
