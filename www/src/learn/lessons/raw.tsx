import { signal } from "@preact/signals";
import { Columns } from "../../adapt/bench/Columns";
import { Changes } from "../../adapt/progress/Changes";
import { CurvePanel } from "../../adapt/progress/CurvePanel";
import { RawPanel } from "../../adapt/raw/RawPanel";
import { LiveWorkspace } from "../LiveWorkspace";
import type { Lesson } from "../lesson";
import { LiveTree, Prose, SentenceField, Terms } from "../parts";
import { Correcting } from "./teaching";

const EXAMPLES = [
  "show me the trains from leeds to york",
  "get me the fares from london to hull",
  "i would like a train from reading to derby",
] as const;
const GOAL = 3;

const text = signal<string>(EXAMPLES[0]);

function Doubts() {
  return (
    <>
      <Prose task="Go through the examples. The pattern is the same, so why does its confidence change?">
        Right trees are slow to make, while plain text is free. Can a parser learn with no answers
        at all? It has one thing to go on: it knows roughly when it is guessing. If a pattern comes
        up often, the easy cases can teach it the hard ones.
      </Prose>
      <SentenceField text={text} examples={EXAMPLES} />
      <LiveTree text={text.value} />
    </>
  );
}

function Studying() {
  return (
    <>
      <Prose task="Guess how far the score will move. Then press “Learn from my raw text”.">
        Here are 260 enquiries to a railway. The parser will read only their words, parse them, and
        learn from the arcs that it is surest of. Travellers repeat themselves, which is the best
        case: on varied text it gains almost nothing, and can learn its own mistakes.
      </Prose>
      <LiveWorkspace domain="rail">
        {(session) => (
          <Columns beside={<CurvePanel session={session} />}>
            <RawPanel session={session} />
            <Changes session={session} readOnly />
          </Columns>
        )}
      </LiveWorkspace>
      <Terms>
        This is <em>self-training</em>, a kind of <em>semi-supervised learning</em>. The right trees
        of these enquiries serve only to keep the score.
      </Terms>
    </>
  );
}

function Weighing() {
  return (
    <>
      <Prose task="Mend and approve three trees, or press Step three times. Which was worth more: those, or all the raw text?">
        Raw text can only spread what the parser already believes. Where it is wrong every time, no
        amount of reading will tell it so, but one correction can.
      </Prose>
      <LiveWorkspace domain="rail">
        {(session) => <Correcting session={session} goal={GOAL} />}
      </LiveWorkspace>
    </>
  );
}

export const raw: Lesson = {
  id: "raw",
  title: "Learning from raw text",
  summary: "Let it study text with no answers, and weigh that against three corrections.",
  minutes: 5,
  steps: [
    { title: "It knows its doubts", Body: Doubts },
    { title: "Let it study", Body: Studying },
    { title: "Raw text or a teacher?", Body: Weighing },
  ],
};
