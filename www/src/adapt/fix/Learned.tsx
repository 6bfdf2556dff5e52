import { type Card, type Shift, sentenceText } from "#wasm";
import { engine } from "../../engine/client";
import { useAnswer } from "../../engine/useAnswer";
import { TreeLegend } from "../../tree/TreeLegend";
import { TreeView } from "../../tree/TreeView";
import { Icon } from "../../ui/Icon";
import { Pending } from "../../ui/Pending";
import type { Session } from "../workspace/session";
import { lessonOf } from "./lesson";
import { Spread } from "./Spread";
import { Trial } from "./Trial";

interface Props {
  session: Session;
  /** The sentence that has just been approved. */
  card: Card;
  others: readonly string[];
  onUndo: () => void;
  onDone: () => void;
}

/** What one approval has done to the parser. Every tree here is the parser's own. */
export function Learned({ session, card, others, onUndo, onDone }: Props) {
  const { busy, failure } = session.trainer;
  // A double click on Approve must not reach the buttons that take its place.
  const once = (run: () => void) => (event: MouseEvent) => event.detail < 2 && run();
  return (
    <>
      <div class="panel-head">
        <h2 tabIndex={-1}>{busy.value ? "Learning…" : "What the parser learned"}</h2>
        <div class="row">
          <button type="button" class="button small" onClick={once(onUndo)}>
            <Icon name="undo" /> Undo
          </button>
          <button type="button" class="button small primary" onClick={once(onDone)}>
            Done
          </button>
        </div>
      </div>
      {busy.value || failure.value ? (
        <TreeView sentence={card.sentence} tone="correction" />
      ) : (
        <Outcome session={session} card={card} others={others} />
      )}
    </>
  );
}

function Outcome({ session, card, others }: Pick<Props, "session" | "card" | "others">) {
  const { trainer } = session;
  const answer = useAnswer(() => trainer.shift(card.sentence), []);
  const shift = answer.value;
  if (answer.error) return <Pending answer={answer} />;
  if (!shift) return <TreeView sentence={card.sentence} tone="correction" />;
  const text = sentenceText(card.sentence);
  const pattern = trainer.trust.value?.least.find(
    ({ example }) => sentenceText(example.sentence) === text,
  );
  return (
    <>
      <p class="fix-lesson" role="status">
        {lessonOf(shift, card.checked)}
      </p>
      <div class="fix-columns">
        <div>
          <BeforeAndAfter shift={shift} />
          {pattern && (
            <p class="note">It now trusts the base parser less when {pattern.description}.</p>
          )}
          <Trial trainer={trainer} />
          <p class="note">
            Your tree is saved in “{engine.adapted.value?.name}”. Go on with more text in{" "}
            <a href="#adapt">Adapt</a>.
          </p>
        </div>
        <Spread session={session} taught={card.sentence} others={others} />
      </div>
    </>
  );
}

function BeforeAndAfter({ shift: { before, after, moved } }: { shift: Shift }) {
  return (
    <section aria-label="Before and after">
      {moved.length > 0 && (
        <TreeLegend
          items={[
            { text: "After", tone: "adapted" },
            { text: "Before, where it differs", tone: "base", like: "old" },
          ]}
        />
      )}
      <TreeView sentence={after} previous={before} tone="adapted" />
    </section>
  );
}
