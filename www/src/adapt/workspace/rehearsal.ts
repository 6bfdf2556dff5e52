import { effect } from "@preact/signals";
import type { ItemId } from "#wasm";
import { latestOnly } from "../../engine/latest";
import type { Session } from "./session";

/** Edits that follow each other faster than this are not rehearsed one by one. */
const PAUSE_MILLISECONDS = 250;

/** Has the open tree learned whenever it has stood still for a moment. Returns what stops that. */
export function rehearseInPauses(
  session: Session,
  send: (rehearsal: string) => Promise<void>,
): () => void {
  const rehearse = latestOnly(async (item: ItemId, isStale: () => boolean) => {
    const rehearsal = !isStale() && session.workspace.rehearsal(item);
    // If a rehearsal fails, so will the approval, which reports it.
    if (rehearsal) await send(rehearsal).catch(() => {});
  });
  return effect(() => {
    const card = session.card.value;
    if (!card || session.trainer.busy.value) return;
    let isStale = false;
    const timer = setTimeout(() => rehearse(card.id, () => isStale), PAUSE_MILLISECONDS);
    return () => {
      isStale = true;
      clearTimeout(timer);
    };
  });
}
