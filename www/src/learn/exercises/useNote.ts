import { useEffect, useRef, useState } from "preact/hooks";
import { notify } from "../../state/notices";
import { recall, remember } from "../../state/stored";

/** Notes that storage has refused. They at least outlast the screen that made them. */
const unsaved = new Map<string, string>();

/**
 * State that outlasts a reload, and follows other tabs. `check` throws if what was kept no longer
 * fits, and it then starts afresh.
 */
export function useNote<T>(key: string, fresh: () => T, check: (kept: T) => unknown) {
  function read(): T {
    try {
      const kept: T = JSON.parse(unsaved.get(key) ?? recall(key) ?? "");
      check(kept);
      return kept;
    } catch {
      return fresh();
    }
  }
  const [note, setNote] = useState(read);
  const latest = useRef(note);

  function show(next: T) {
    latest.current = next;
    setNote(next);
  }

  useEffect(() => {
    const follow = (event: StorageEvent) => event.key === key && show(read());
    addEventListener("storage", follow);
    return () => removeEventListener("storage", follow);
  }, [key]);

  /** After any wait, pass a function: it is given the note as it stands by then. */
  function change(changes: Partial<T> | ((now: T) => Partial<T>)) {
    const now = latest.current;
    show({ ...now, ...(typeof changes === "function" ? changes(now) : changes) });
    const text = JSON.stringify(latest.current);
    if (remember(key, text)) return void unsaved.delete(key);
    if (!unsaved.has(key)) {
      notify({
        kind: "warning",
        text: "This browser cannot save your work, so it will go when the page closes. Download it before you leave.",
      });
    }
    unsaved.set(key, text);
  }

  return [note, change] as const;
}
