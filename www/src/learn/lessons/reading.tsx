import { signal } from "@preact/signals";
import { useState } from "preact/hooks";
import { type ArcExplanation, explainLabel, type Sentence } from "#wasm";
import { engine } from "../../engine/client";
import { useAnswer } from "../../engine/useAnswer";
import { Explanation } from "../../tree/Explanation";
import { Name } from "../../tree/Name";
import { TreeView } from "../../tree/TreeView";
import { percent } from "../../ui/words";
import { ExercisePanel } from "../exercises/ExercisePanel";
import { practice } from "../exercises/practice";
import type { Lesson } from "../lesson";
import { LiveTree, Prose, SentenceField, Stage, Terms, useTrees } from "../parts";

const PLAIN = [
  "The old gardener planted a tree.",
  "My sister sent her friend a long letter.",
  "We walked home because the bus was late.",
] as const;
const AMBIGUOUS = [
  "She watched the heron with a telescope.",
  "They discussed the plan in the garden.",
  "She met the man from the station.",
] as const;

const plain = signal<string>(PLAIN[0]);
const ambiguous = signal<string>(AMBIGUOUS[0]);

function Arrows() {
  return (
    <>
      <Prose task="Point at each word to read its arrow. Then add a word to the sentence, and see what it hangs from.">
        Every word depends on one other word, its <em>head</em>. An arrow runs from the head to the
        word, and its label names the word’s job. One word hangs from no other: the <em>root</em>,
        usually the main verb.
      </Prose>
      <SentenceField text={plain} examples={PLAIN} />
      <LiveTree text={plain.value} />
      <Terms>
        This is a <em>dependency tree</em> in the Universal Dependencies scheme. An arrow is an{" "}
        <em>arc</em>, and the capitals under a word are its <em>part-of-speech tag</em>.
      </Terms>
    </>
  );
}

function Finding() {
  return (
    <>
      <Prose task="Answer by clicking a word in the tree.">
        A tree answers questions about its sentence: who did it, to what, and which one. Follow an
        arrow forwards to find what depends on a word, and backwards to find its head.
      </Prose>
      <SentenceField text={plain} examples={PLAIN} />
      <Stage answer={useTrees(plain.value)}>
        {({ base }) => <Quiz key={base.sentence} sentence={base.sentence} />}
      </Stage>
    </>
  );
}

/** Questions that this very tree answers, each with the words that are right. */
function questionsOn({ words }: Sentence) {
  const arcs = words.map((word, index) => ({ ...word, number: index + 1 }));
  const root = arcs.find(({ head }) => head === 0);
  if (!root) return [];
  const under = (label: string) =>
    arcs.filter(({ head, deprel }) => head === root.number && deprel === label);
  const roles = ["nsubj", "obj"].filter((label) => under(label).length > 0);
  const far = arcs.findLast(({ head }) => head && head !== root.number);
  return [
    { ask: "Which word is the root?", right: [root.number] },
    ...roles.map((label) => ({
      ask: `Which word is the ${explainLabel(label)?.title ?? label} of “${root.form}”?`,
      right: under(label).map(({ number }) => number),
    })),
    ...(far?.head ? [{ ask: `Which word is the head of “${far.form}”?`, right: [far.head] }] : []),
  ];
}

function Quiz({ sentence }: { sentence: Sentence }) {
  const [done, setDone] = useState(0);
  const [guess, setGuess] = useState<{ word: number; right: boolean }>();
  const questions = questionsOn(sentence);
  const question = questions[done];

  function answer(word: number) {
    if (!question) return;
    const right = question.right.includes(word);
    setGuess({ word, right });
    if (right) setDone(done + 1);
  }

  return (
    <>
      <div class="row spread">
        <h2 aria-live="polite">{question?.ask ?? "That is all of them. Try another sentence."}</h2>
        <span class="note">
          {done} of {questions.length} answered
        </span>
      </div>
      <TreeView sentence={sentence} tone="base" selected={guess?.word} onSelect={answer} />
      <div class="row quiz-words">
        {sentence.words.map(({ form }, index) => (
          <button key={index} type="button" class="chip" onClick={() => answer(index + 1)}>
            {form}
          </button>
        ))}
      </div>
      <p class="explanation" role="status">
        {guess && (
          <>
            <strong>{guess.right ? "Right." : "Not that one."}</strong>{" "}
            <Explanation sentence={sentence} word={guess.word} marks={{ tone: "base" }} />
          </>
        )}
      </p>
    </>
  );
}

function Readings() {
  const about = ambiguous.value;
  const answer = useAnswer(
    () => engine.call((api) => api.explain({ about, tone: "base" })),
    [about],
  );
  return (
    <>
      <Prose task="Say each reading in your own words. Which did you mean, and how could a machine know?">
        The same words can have more than one tree, and each tree is a different meaning. The parser
        knows nothing of the world, so it can only say which shape it has met more often.
      </Prose>
      <SentenceField text={ambiguous} examples={AMBIGUOUS} />
      <Stage answer={answer}>{(explanation) => <TwoTrees {...explanation} />}</Stage>
    </>
  );
}

function TwoTrees({ sentence, word, heads, contest }: ArcExplanation) {
  const reading = (title: string, tree: Sentence) => {
    const head = tree.words[word - 1]?.head ?? 0;
    const chance = 100 * (heads.find((one) => one.head === head)?.probability ?? 0);
    return (
      <div class="stack">
        <p>
          <strong>{title}:</strong> <Name sentence={tree} word={word} /> hangs from{" "}
          <Name sentence={tree} word={head} />{" "}
          <span class="sureness">
            {chance < 1 ? "under 1%" : percent(Math.min(99, chance))} likely
          </span>
        </p>
        <TreeView sentence={tree} tone={tree === sentence ? "base" : "given"} selected={word} />
      </div>
    );
  };
  return (
    <div class="learn-pair">
      {reading("The parser’s choice", sentence)}
      {contest && reading("Its second thought", contest.tree)}
    </div>
  );
}

function Building() {
  return (
    <>
      <Prose task="Find the main verb and make it the root. Then give every other word its head.">
        Now build a tree yourself. Small words such as <i>the</i> and <i>on</i> hang from the noun
        that they belong to, and the full stop hangs from the root.
      </Prose>
      <ExercisePanel exercise={practice} />
    </>
  );
}

export const reading: Lesson = {
  id: "reading",
  title: "Reading a tree",
  summary: "Heads, labels and the root, and why one sentence can have two trees.",
  minutes: 8,
  steps: [
    { title: "Follow the arrows", Body: Arrows },
    { title: "Find the word", Body: Finding },
    { title: "Two readings", Body: Readings },
    { title: "Build one", Body: Building },
  ],
};
