import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../state/errors";
import { useShown } from "../state/shown";
import { EngineStopped, engine } from "./client";
import { latestOnly } from "./latest";

export interface Answer<T> {
  value?: T;
  error?: string;
  /** Whether a newer answer is on its way. */
  busy: boolean;
  retry: () => void;
}

/**
 * Keeps the result of `ask` in step with `inputs` and the worker's models, while the view is shown.
 * The last answer stays until the next is ready.
 */
export function useAnswer<T>(ask: () => Promise<T>, inputs: readonly unknown[]): Answer<T> {
  const [answer, setAnswer] = useState<Omit<Answer<T>, "retry">>({ busy: true });
  const [tries, setTries] = useState(0);
  const [inTurn] = useState(() => latestOnly((job: () => Promise<T>) => job()));
  const shown = useShown() && engine.base.value !== undefined;

  useEffect(() => {
    if (!shown) return;
    let stale = false;
    setAnswer((old) => ({ ...old, busy: true }));
    inTurn(ask).then(
      (value) => stale || setAnswer({ value, busy: false }),
      (cause) =>
        stale ||
        cause instanceof EngineStopped ||
        setAnswer({ error: messageOf(cause), busy: false }),
    );
    return () => {
      stale = true;
    };
  }, [shown, tries, engine.generation.value, engine.adapted.value, ...inputs]);

  return { ...answer, retry: () => setTries(tries + 1) };
}
