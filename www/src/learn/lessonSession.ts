// A lesson borrows the Adapt view's one open workspace, and gives it back when it is left.

import { signal } from "@preact/signals";
import { openDomain } from "../adapt/workspace/domains";
import { borrow, giveBack, session } from "../adapt/workspace/library";
import type { Session } from "../adapt/workspace/session";
import type { Domain } from "../engine/domains";
import { latestOnly } from "../engine/latest";
import { messageOf } from "../state/errors";

export const lessonSession = signal<{ domain?: Domain; session?: Session; error?: string }>({});

/** Opens the lessons' workspace for a domain; with none, goes back to the user's own. */
export const switchLesson = latestOnly(async (domain?: Domain) => {
  const held = lessonSession.peek();
  if (held.domain === domain && held.session && held.session === session.peek()) return;
  lessonSession.value = {};
  giveBack(held.session);
  if (!domain) return;
  borrow();
  try {
    await openDomain(domain, `Lesson: ${domain.name}`);
    if (!session.peek()) throw new Error("Its workspace cannot be opened. Delete it under Adapt.");
    lessonSession.value = { domain, session: session.peek() };
  } catch (error) {
    giveBack(undefined);
    lessonSession.value = { domain, error: `The lesson could not start. ${messageOf(error)}` };
  }
});

/** Leaves the lesson's workspace open as the user's own, so that every view has its parser. */
export function keepLesson(): void {
  giveBack(undefined);
}
