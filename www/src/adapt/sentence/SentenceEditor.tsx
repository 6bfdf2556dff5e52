import { useMemo } from "preact/hooks";
import type { Card } from "#wasm";
import { TreeEditor } from "../../editor/TreeEditor";
import { engine } from "../../engine/client";
import { TreeView } from "../../tree/TreeView";
import type { Session } from "../workspace/session";
import { SHORTCUTS } from "./shortcuts";

/** The tree editor, on a sentence of a workspace. */
export function SentenceEditor({ session, card }: { session: Session; card: Card }) {
  const item = card.id;
  const model = session.trainer.scheme.value ?? engine.base.value;
  const own = session.vocabulary.value;
  const names = useMemo(() => {
    const all = (kind: "tags" | "labels") => [...new Set([...(model?.[kind] ?? []), ...own[kind]])];
    return { tags: all("tags"), labels: all("labels") };
  }, [model, own]);
  const found = session.hit.value;
  if (card.status === "test")
    return <TreeView sentence={card.sentence} tone="given" found={found} />;
  const parser = session.trainer.learned.value > 0 ? "adapted" : "base";
  return (
    <TreeEditor
      sentence={card.sentence}
      hasNext={card.hasNext}
      tone={card.own && card.held ? "given" : parser}
      moved={card.moved}
      found={found}
      predicted={card.predicted}
      suggest={(column, word) => session.workspace.suggestions(column, word)}
      confidence={card.confidence}
      checked={card.status === "approved" ? card.checked.map(() => true) : card.checked}
      {...names}
      shortcuts={SHORTCUTS}
      onEdit={(edit) => session.run({ kind: "edit", item, edit })}
      onCheck={(word, checked) => session.run({ kind: "check", item, word, checked })}
    />
  );
}
