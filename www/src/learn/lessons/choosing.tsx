import { signal } from "@preact/signals";
import { fetchModel } from "../../engine/catalogue";
import { engine } from "../../engine/client";
import { useAnswer } from "../../engine/useAnswer";
import type { Lesson } from "../lesson";
import { Prose, SentenceField, Stage, Terms } from "../parts";
import { ArcScores } from "../steps/ArcScores";
import { Decoder } from "../steps/Decoder";
import { Moves } from "../steps/Moves";

const EXAMPLES = [
  "The ship they built leaks.",
  "She watched the heron with a telescope.",
  "Time flies like an arrow.",
] as const;

const text = signal<string>(EXAMPLES[0]);

function useWalkthrough() {
  const asked = text.value;
  return useAnswer(() => engine.call((api) => api.walkthrough(asked)), [asked]);
}

function Scoring() {
  const neural = engine.base.value?.neural ?? false;
  return (
    <>
      {neural ? (
        <Prose task="Step through the words. Which has the closest contest? Change a word, and see which rows move.">
          The parser considers every word as the head of every other. A neural network reads the
          whole sentence in both directions, and then gives each pair of words a probability. The
          hopeless pairs are dropped.
        </Prose>
      ) : (
        <Prose task="Step through the words, and switch between the two passes. Which word has the closest contest?">
          The parser considers every word as the head of every other. A quick pass drops the
          hopeless pairs. Each arc that is left gets a full score, by adding up about a hundred
          clues: the two words, their tags, their distance and their neighbours.
        </Prose>
      )}
      <SentenceField text={text} examples={EXAMPLES} />
      <Stage answer={useWalkthrough()}>
        {({ weighing, best }) =>
          best[0] && (
            <ArcScores key={weighing} sentence={best[0][0]} weighing={weighing} neural={neural} />
          )
        }
      </Stage>
      {neural ? (
        <Terms>
          This is a <em>graph-based</em> parser. A <em>BiLSTM</em> turns each word into a vector,
          and a <em>biaffine</em> layer scores each pair of vectors. For a parser that adds up
          readable clues instead, choose “English, linear” in the Parse view’s Model menu.
        </Terms>
      ) : (
        <Terms>
          This is a <em>graph-based</em> parser with a <em>linear model</em>. The clues are{" "}
          <em>features</em>, each with a learned <em>weight</em>, and the quick pass is a{" "}
          <em>pruner</em>. Only differences within a row matter. The Why view lists any arc’s clues.
        </Terms>
      )}
    </>
  );
}

function Decoding() {
  return (
    <>
      <Prose task="Step to the end. Does every word get its first choice? If not, why could it not have it?">
        If each word took its favourite head, the arcs could run in a circle, or leave two roots. So
        the parser looks for the best <em>whole tree</em>. It finds the best way to join each short
        stretch of words, and builds longer stretches from those.
      </Prose>
      <SentenceField text={text} examples={EXAMPLES} />
      <Stage answer={useWalkthrough()}>
        {(found) => found.best[0] && <Decoder key={found} sentence={found.best[0][0]} {...found} />}
      </Stage>
      <Terms>
        The search is the <em>decoder</em>: Eisner’s algorithm, which fills a <em>chart</em> by{" "}
        <em>dynamic programming</em>. It tries all joins; the steps here are those that the winner
        used. In a linear model, a tree’s score also has terms for pairs of arcs (siblings and
        grandparents) and for the edges of phrases, and those too can overrule a word’s first
        choice.
      </Terms>
    </>
  );
}

async function trace(asked: string) {
  const moves = () => engine.call((api) => api.trace(asked));
  const found = await moves();
  if (found) return found;
  const file = await fetchModel("en_ewt_transition");
  await engine.call((api) => api.loadMover(file));
  return moves();
}

function Moving() {
  const asked = text.value;
  const answer = useAnswer(() => trace(asked), [asked]);
  return (
    <>
      <Prose task="Before each step, guess the move. Where does it have to decide before it has seen enough?">
        Another kind of parser reads from left to right, much as you do. Words wait on a{" "}
        <em>stack</em>, and at each step it makes the move that scores best. It is quick, but it
        cannot take an arc back.
      </Prose>
      <SentenceField text={text} examples={EXAMPLES} />
      <Stage answer={answer}>{(found) => <Moves key={found} {...found} />}</Stage>
      <Terms>
        This is a greedy <em>arc-eager transition parser</em>, a second model that was trained on
        the same treebank. The words to come are its <em>buffer</em>.
      </Terms>
    </>
  );
}

export const choosing: Lesson = {
  id: "choosing",
  title: "How a parser chooses",
  summary: "Step through the scores, the search for the best tree, and a parser with a stack.",
  minutes: 8,
  steps: [
    { title: "Score the arcs", Body: Scoring },
    { title: "Find the best tree", Body: Decoding },
    { title: "Or move by move", Body: Moving },
  ],
};
