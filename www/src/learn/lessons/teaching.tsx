import { signal } from "@preact/signals";
import { useState } from "preact/hooks";
import { Columns } from "../../adapt/bench/Columns";
import { Changes } from "../../adapt/progress/Changes";
import { CurvePanel } from "../../adapt/progress/CurvePanel";
import { TrustPanel } from "../../adapt/progress/TrustPanel";
import { SentencePanel } from "../../adapt/sentence/SentencePanel";
import type { Session } from "../../adapt/workspace/session";
import { engine } from "../../engine/client";
import { domains, fetchDomainText } from "../../engine/domains";
import { useAnswer } from "../../engine/useAnswer";
import { Callout } from "../../ui/Callout";
import { LiveWorkspace } from "../LiveWorkspace";
import type { Lesson } from "../lesson";
import { LiveTree, Prose, SentenceField, Stage, Terms } from "../parts";
import { OneCorrection } from "../steps/OneCorrection";
import "../../why/why.css";

const GOAL = 10;
const EXAMPLES = [
  "Dust cake with icing sugar.",
  "Grate cheese over pasta and serve.",
  "The old gardener planted a tree.",
] as const;

const text = signal<string>(EXAMPLES[0]);

/** The editor beside the curve, and how far the reader is from approving `goal` trees. */
export function Correcting({ session, goal }: { session: Session; goal: number }) {
  const { approved } = session.summary.value;
  return (
    <>
      <p class="row lesson-goal">
        <progress aria-label="Trees approved" value={approved} max={goal} />
        {approved < goal
          ? `${approved} of ${goal} approved`
          : `${approved} approved. That is enough to go on.`}
      </p>
      <Columns beside={<CurvePanel session={session} />}>
        <SentencePanel session={session} />
        <Changes session={session} />
      </Columns>
    </>
  );
}

function Ten() {
  return (
    <>
      <Prose task="Mend each tree and press Approve. If you are stuck, “Fix one for me” mends a word.">
        The parser learned from millions of words, but ten sentences of a new kind can change its
        ways. After each one that you approve it learns afresh, and is scored on recipes that it
        never learns.
      </Prose>
      <LiveWorkspace domain="recipes">
        {(session) => <Correcting session={session} goal={GOAL} />}
      </LiveWorkspace>
    </>
  );
}

function Testing() {
  return (
    <>
      <Prose task="Write a cooking step of your own. Then an everyday sentence: has it forgotten anything?">
        The old parser is unchanged. A small set of new weights sits on top of it, like a graft on a
        tree, and has learned when to trust it and when to overrule it.
      </Prose>
      <LiveWorkspace domain="recipes">
        {(session) => (
          <>
            {session.summary.value.approved === 0 && (
              <Callout kind="info">
                It has learned nothing yet. Go back and approve a few trees.
              </Callout>
            )}
            <SentenceField text={text} examples={EXAMPLES} />
            <LiveTree text={text.value} adapted />
            <TrustPanel session={session} />
          </>
        )}
      </LiveWorkspace>
      <Terms>
        This is <em>supervised domain adaptation</em> with <em>out-domain features</em> (Yu, Zhao
        and Bai 2013): each clue gets one weight for when the old parser agrees, and one for when it
        does not. Offering the most doubtful sentences first is <em>active learning</em>.
      </Terms>
    </>
  );
}

function Weights() {
  const [rank, setRank] = useState(0);
  const answer = useAnswer(async () => {
    const conllu = await fetchDomainText(domains[0].pool);
    return engine.call((api) => api.oneCorrection(conllu, rank));
  }, [rank]);
  return (
    <>
      <Prose task="Press “Correct it”. Which row moves furthest? Is that enough to outweigh the base?">
        Each possible head gets a score with four parts. The first is the base parser’s, and never
        changes. The other three start at zero, and a correction moves them until the right head
        wins.
      </Prose>
      <Stage answer={answer}>
        {(found) => <OneCorrection key={found} {...found} onNext={() => setRank(rank + 1)} />}
      </Stage>
      <Terms>
        λ weighs the clues as they behave in the new text. μ is a reward for agreeing with the base.
        φ weighs the clues again where the base agrees, and θ where it does not; only a clue that
        has been seen twice has them. The Why view shows all four for any arc or tag.
      </Terms>
    </>
  );
}

export const teaching: Lesson = {
  id: "teaching",
  title: "Teach it with ten sentences",
  summary: "Correct a few recipes, and watch sentences that you never touched come right.",
  minutes: 10,
  steps: [
    { title: "Correct ten", Body: Ten },
    { title: "Test what it learned", Body: Testing },
    { title: "Watch the weights", Body: Weights },
  ],
};
