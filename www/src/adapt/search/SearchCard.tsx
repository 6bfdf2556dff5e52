import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "../../ui/Icon";
import type { Session } from "../workspace/session";
import { SearchPanel } from "./SearchPanel";

/** The search, under the sentence in hand. It comes into sight when it opens. */
export function SearchCard({ session, onClose }: { session: Session; onClose: () => void }) {
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    card.current?.scrollIntoView({ block: "center" });
    card.current?.querySelector<HTMLElement>(".query input")?.focus({ preventScroll: true });
    return () => opener?.focus();
  }, []);
  return (
    <section ref={card} class="card search-card" aria-label="Search">
      <div class="panel-head">
        <h2>Search</h2>
        <button
          type="button"
          class="button small quiet"
          aria-label="Close search"
          onClick={onClose}
        >
          <Icon name="close" />
        </button>
      </div>
      <SearchPanel workspace={session.workspace} session={session} />
    </section>
  );
}
