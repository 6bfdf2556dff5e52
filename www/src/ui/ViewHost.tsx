import type { ComponentType } from "preact";
import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import { messageOf } from "../state/errors";
import { Shown, useShown } from "../state/shown";
import { Callout } from "./Callout";

export interface View {
  /** Its name in the address: `#adapt`. */
  id: string;
  title: string;
  load: () => Promise<{ default: ComponentType }>;
}

/** Loads a view when it is first shown, then keeps it mounted so that it keeps its state. */
export function ViewHost({ view, shown }: { view: View; shown: boolean }) {
  const inSight = useShown() && shown;
  const [Content, setContent] = useState<ComponentType>();
  const [loadFailed, setLoadFailed] = useState(false);
  const [crash] = useErrorBoundary((error) => console.error(error));

  useEffect(() => {
    if (!shown) return;
    view.load().then(
      (module) => setContent(() => module.default),
      () => setLoadFailed(true),
    );
  }, [view, shown]);

  const problem = crash
    ? `The ${view.title} view failed. ${messageOf(crash)}`
    : loadFailed && `The ${view.title} view could not be downloaded. Check your connection.`;
  return (
    <div hidden={!shown}>
      <Shown.Provider value={inSight}>
        {problem ? <Failure text={problem} /> : Content && <Content />}
      </Shown.Provider>
    </div>
  );
}

/** A fault that only a reload can mend. */
export function Failure({ text }: { text: string }) {
  const reload = (
    <button type="button" class="button small" onClick={() => location.reload()}>
      Reload
    </button>
  );
  return (
    <Callout kind="error" actions={reload}>
      {text}
    </Callout>
  );
}
