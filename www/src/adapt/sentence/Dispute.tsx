import type { Card, RivalTree, Sentence, Status } from "#wasm";
import { TreeView } from "../../tree/TreeView";
import type { Session } from "../workspace/session";

const STANDING: Partial<Record<Status, string>> = {
  approved: "approved",
  partial: "partly approved",
};

/** The trees that merged workspaces give one sentence, to choose from. */
export function Dispute({ session, card }: { session: Session; card: Card }) {
  const choice = (
    name: string,
    reading: Pick<RivalTree, "status" | "sentence">,
    rival?: number,
  ) => {
    const differing =
      rival === undefined
        ? card.rivals.flatMap((one) => one.differing ?? [])
        : card.rivals[rival]?.differing;
    return (
      <li key={rival ?? -1}>
        <div class="row spread">
          <h3>
            {name} <span class="note">{STANDING[reading.status] ?? "not approved"}</span>
          </h3>
          <button
            type="button"
            class="button small"
            aria-label={`Keep this tree, from ${name}`}
            onClick={() => session.run({ kind: "resolve", item: card.id, rival })}
          >
            Keep this tree
          </button>
        </div>
        <TreeView
          compact
          sentence={reading.sentence}
          tone="given"
          checked={reading.sentence.words.map(
            (_, index) => differing?.includes(index + 1) ?? false,
          )}
        />
        <p class="note">
          {differing ? describe(reading.sentence, differing) : "Its words are split differently."}
        </p>
      </li>
    );
  };
  return (
    <>
      <p class="muted">
        Merged workspaces disagree here. The parser does not learn from this sentence until you
        choose.
      </p>
      <ul class="readings">
        {choice("This workspace", card)}
        {card.rivals.map((reading, index) => choice(reading.from, reading, index))}
      </ul>
    </>
  );
}

/** What a tree says about the words in dispute, since a tag alone changes no arc. */
function describe({ words }: Sentence, numbers: readonly number[]): string {
  const disputed = words.filter((_, index) => numbers.includes(index + 1));
  return disputed
    .map(({ form, upos, deprel, head }) => {
      const arc = head
        ? `${deprel ?? "dependent"} of “${words[head - 1]?.form}”`
        : (deprel ?? "no arc");
      return `“${form}”: ${upos ?? "no tag"}, ${arc}`;
    })
    .join(" · ");
}
