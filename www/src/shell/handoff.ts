import { signal } from "@preact/signals";
import type { Sentence } from "#wasm";

/** A parsed sentence on its way to the Adapt view, which takes it and clears this. */
export const handoff = signal<Sentence | undefined>(undefined);
