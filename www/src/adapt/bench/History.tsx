import { Icon } from "../../ui/Icon";
import type { Session } from "../workspace/session";

/** Undo and redo. */
export function History({ session }: { session: Session }) {
  const summary = session.summary.value;
  const button = (way: "undo" | "redo", word: string) => {
    const label = summary[way] ? `${word} ${summary[way]}` : word;
    return (
      <button
        type="button"
        class="button small quiet"
        title={label}
        aria-label={label}
        disabled={!summary[way]}
        onClick={() => session[way]()}
      >
        <Icon name={way} /> <span class="wide-only">{word}</span>
      </button>
    );
  };
  return (
    <>
      {button("undo", "Undo")}
      {button("redo", "Redo")}
    </>
  );
}
