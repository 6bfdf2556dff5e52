// The Parse view's text, which lives in the address if it is short enough.

import { computed, effect, signal } from "@preact/signals";
import { examples } from "../engine/examples";
import type { Splitting } from "../engine/splitting";
import { anyText, flag, linked } from "../state/linked";
import { notify } from "../state/notices";
import { amend, navigate } from "../state/route";

const LONGEST_LINKED = 2000;
/** How many longer texts Back can return to. */
const MOST_HELD = 5;

const short = linked("parse", "text", anyText, undefined);
/** Names a long text, which only this tab has. */
const heldName = linked("parse", "held", anyText, undefined);
const held = signal<ReadonlyMap<string, string>>(new Map());

effect(() => {
  if (heldName.value === undefined || held.value.has(heldName.value)) return;
  heldName.value = undefined;
  notify({
    kind: "info",
    text: "That text was too long to keep in the address. Paste or open it again.",
  });
});

const lines = linked("parse", "lines", flag, false);
const tokens = linked("parse", "tokens", flag, false);

export const splitting = computed<Splitting>(() =>
  tokens.value ? "tokens" : lines.value ? "lines" : "auto",
);

export function setSplitting(next: Splitting): void {
  lines.value = next === "lines";
  tokens.value = next === "tokens";
}

export const text = computed(
  () => held.value.get(heldName.value ?? "") ?? short.value ?? examples.value[0].text,
);

/** Typing leaves no step in the history, while a `whole` new text does. */
export function setText(next: string, whole = false): void {
  const fits = next.length <= LONGEST_LINKED;
  const name = (!whole && heldName.peek()) || Math.random().toString(36).slice(2, 8);
  const others = [...held.peek()].filter(([other]) => other !== name).slice(1 - MOST_HELD);
  if (!fits) held.value = new Map([...others, [name, next]]);
  const changes = { text: fits ? next : undefined, held: fits ? undefined : name };
  (whole ? navigate : amend)("parse", changes);
}
