import { type Sentence, sentenceText } from "#wasm";
import { shippedModel } from "../../engine/catalogue";
import { engine } from "../../engine/client";
import { useAnswer } from "../../engine/useAnswer";
import { TreeView } from "../../tree/TreeView";
import { Pending } from "../../ui/Pending";
import { count } from "../../ui/words";
import type { Session } from "../workspace/session";
import BANK from "./bank.txt?raw";

/** How many of the queue's sentences are looked at. */
const FROM_QUEUE = 30;

interface Props {
  session: Session;
  taught: Sentence;
  others: readonly string[];
}

/** Other sentences that the correction changed: the user's own, or failing those, built-in examples. */
export function Spread({ session, taught, others }: Props) {
  const answer = useAnswer(async () => {
    const queue = session.workspace.list("waiting", 0, FROM_QUEUE).map(({ text }) => text);
    const own = await session.trainer.effect(taught, [...others, ...queue].join("\n"));
    const english = shippedModel(engine.base.peek()?.id)?.language === "en";
    if (own.changed > 0 || !english) return { ...own, noun: "other sentence" };
    return { ...(await session.trainer.effect(taught, BANK)), noun: "built-in example" };
  }, []);
  const effect = answer.value;
  if (effect?.compared === 0) return null;
  return (
    <section aria-label="Sentences that changed" aria-busy={answer.busy}>
      <h3>Other sentences</h3>
      {!effect && <Pending answer={answer} />}
      {effect && (
        <p class="note">
          {effect.changed} of {count(effect.compared, effect.noun)} changed.{" "}
          {effect.changed > 0
            ? "A change can be wrong, too: it has had little to learn from."
            : "One tree moves it only a little, and mostly on sentences like that one."}
        </p>
      )}
      {effect?.shifts.map(({ before, after }) => (
        <TreeView
          key={sentenceText(after)}
          compact
          sentence={after}
          previous={before}
          tone="adapted"
        />
      ))}
    </section>
  );
}
