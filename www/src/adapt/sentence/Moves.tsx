import type { Card, Moved } from "#wasm";
import { count } from "../../ui/words";
import type { Session } from "../workspace/session";

const NAMES_SHOWN = 4;
const list = new Intl.ListFormat("en-GB");

/** Says what the parser has changed around the user's edit, and offers to take that back. */
export function Moves({ session, card }: { session: Session; card: Card }) {
  const { moved, sentence } = card;
  const kinds: [string, (move: Moved) => boolean][] = [
    ["arc", ({ head }) => head],
    ["label", ({ head, label }) => label && !head],
    ["tag", ({ tag }) => tag],
  ];
  const amounts = kinds
    .filter(([, is]) => moved.some(is))
    .map(([noun, is]) => count(moved.filter(is).length, noun));
  const names = moved.slice(0, NAMES_SHOWN).map(({ word }) => sentence.words[word - 1]?.form);
  return (
    <div class="side-effects" aria-live="polite">
      {moved.length > 0 && (
        <>
          <p>
            The parser changed <b>{list.format(amounts)}</b>:{" "}
            {names.map((name) => `“${name}”`).join(", ")}
            {moved.length > NAMES_SHOWN && "…"}
          </p>
          <button
            type="button"
            class="button small"
            aria-keyshortcuts="K"
            onClick={() => session.keepOnlyEdit()}
          >
            Keep only my edit
          </button>
        </>
      )}
    </div>
  );
}
