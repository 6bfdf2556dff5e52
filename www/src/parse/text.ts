// The Parse view's text, which lives in the address if it is short enough.

import { computed, signal } from "@preact/signals";
import { anyText, flag, linked } from "../shell/linked";
import { amend, navigate } from "../shell/route";
import { examples } from "./examples";

const LONGEST_LINKED = 2000;

const short = linked("parse", "text", anyText, undefined);
/** Whether the text is the last long one, which only this tab has. */
const isHeld = linked("parse", "held", flag, false);
const held = signal<string | undefined>(undefined);

export const onePerLine = linked("parse", "lines", flag, false);

export const text = computed(
  () => (isHeld.value ? held.value : undefined) ?? short.value ?? examples.value[0].text,
);

/** Typing leaves no step in the history, while a `whole` new text does. */
export function setText(next: string, whole = false): void {
  const fits = next.length <= LONGEST_LINKED;
  if (!fits) held.value = next;
  const changes = { text: fits ? next : undefined, held: fits ? undefined : "1" };
  (whole ? navigate : amend)("parse", changes);
}
