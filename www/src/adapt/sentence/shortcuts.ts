import { useEffect } from "preact/hooks";
import { useShown } from "../../state/shown";
import type { Session } from "../workspace/session";

/** For the editor's shortcut sheet. */
export const SHORTCUTS = [
  { keys: ["A"], does: "Approve the tree" },
  { keys: ["P"], does: "Approve only the checked arcs" },
  { keys: ["F"], does: "Fix one word from the prepared answer" },
  { keys: ["K"], does: "Keep only my edit" },
  { keys: ["N"], does: "Skip to the next sentence" },
  { keys: ["Ctrl", "Z"], does: "Undo" },
  { keys: ["Ctrl", "Y"], does: "Redo" },
];

const LETTERS = { a: "approve", p: "approveChecked", f: "hint", n: "skip" } as const;

/** Undo and redo work anywhere in the view; bare letters only within the sentence's panel. */
export function useShortcuts(session: Session): void {
  const inSight = useShown();
  useEffect(() => {
    if (!inSight) return;
    function onKeyDown(event: KeyboardEvent) {
      const target = event.target as Element;
      const typing = target.matches("textarea, select, input:not([type=radio], [type=checkbox])");
      if (event.defaultPrevented || event.altKey || typing) return;
      const action = actionFor(session, event, target.closest(".sentence-panel") !== null);
      if (!action) return;
      event.preventDefault();
      action();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [session, inSight]);
}

function actionFor(session: Session, event: KeyboardEvent, inPanel: boolean) {
  const key = event.key.toLowerCase();
  const control = event.ctrlKey || event.metaKey;
  if (control && key === "z") return () => (event.shiftKey ? session.redo() : session.undo());
  if (control && key === "y") return () => session.redo();

  const item = session.current.peek();
  // A key held down must not approve trees that nobody has seen.
  if (item === undefined || event.repeat) return undefined;
  if (control) return key === "enter" ? () => session.run({ kind: "approve", item }) : undefined;
  if (inPanel && key === "k") return () => session.keepOnlyEdit();
  const kind = inPanel && LETTERS[key as keyof typeof LETTERS];
  return kind ? () => session.run({ kind, item }) : undefined;
}
