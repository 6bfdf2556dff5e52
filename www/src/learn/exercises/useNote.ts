import { useState } from "preact/hooks";
import { notify } from "../../shell/notices";
import { recall, remember } from "../../ui/stored";

/** Notes that storage has refused. They at least outlast the screen that made them. */
const unsaved = new Map<string, string>();

/** State that outlasts a reload. `check` throws if what was kept no longer fits, and it starts afresh. */
export function useNote<T>(key: string, fresh: () => T, check: (kept: T) => unknown) {
  const [note, setNote] = useState<T>(() => {
    try {
      const kept: T = JSON.parse(unsaved.get(key) ?? recall(key) ?? "");
      check(kept);
      return kept;
    } catch {
      return fresh();
    }
  });

  function change(changes: Partial<T>) {
    const next = { ...note, ...changes };
    const text = JSON.stringify(next);
    setNote(next);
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
