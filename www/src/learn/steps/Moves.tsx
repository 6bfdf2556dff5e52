import { useState } from "preact/hooks";
import type { Move, Sentence, Step, Trace } from "#wasm";
import { Name } from "../../tree/Name";
import { TreeView } from "../../tree/TreeView";
import { signed } from "../../ui/words";
import { Player } from "./Player";

const MOVES: Record<Move, string> = {
  shift: "Shift",
  "left-arc": "Left arc",
  "right-arc": "Right arc",
  reduce: "Reduce",
  unshift: "Put back",
};

/** A transition parser's stack and queue, and the move that it is about to make. */
export function Moves({ sentence, steps }: Trace) {
  const [at, setAt] = useState(0);
  const next = steps[at];
  const root = sentence.words.findIndex(({ head }) => head === 0) + 1;
  const built = steps.slice(0, at).flatMap(({ arc }) => arc?.dependent ?? []);
  return (
    <>
      <Player at={at} steps={steps.length} onChange={setAt} />
      <TreeView
        sentence={sentence}
        tone="base"
        built={next ? built : undefined}
        selected={steps[at - 1]?.arc?.dependent}
        follow
      />
      <div class="machine">
        <Words name="Stack" sentence={sentence} words={next?.stack ?? [root]} />
        <Words name="Words to come" sentence={sentence} words={next?.buffer ?? []} />
      </div>
      <ul class="row moves" aria-label="Scores of the possible moves">
        {next?.scores.map(({ action, score }) => (
          <li key={action} class="chip" aria-current={action === next.action}>
            {MOVES[action]} {signed(score, 1)}
          </li>
        ))}
      </ul>
      <p class="explanation" role="status">
        {next ? (
          <>
            <strong>Next: {MOVES[next.action]}.</strong> <Meaning sentence={sentence} step={next} />
          </>
        ) : (
          <>
            No words are left, so <Name sentence={sentence} word={root} /> is the root.
          </>
        )}
      </p>
    </>
  );
}

function Words({ name, sentence, words }: { name: string; sentence: Sentence; words: number[] }) {
  return (
    <div>
      <p class="eyebrow">{name}</p>
      <ol aria-label={name}>
        {words.map((word) => (
          <li key={word}>{sentence.words[word - 1]?.form}</li>
        ))}
      </ol>
    </div>
  );
}

function Meaning({ sentence, step }: { sentence: Sentence; step: Step }) {
  const top = <Name sentence={sentence} word={step.stack.at(-1) ?? 0} />;
  const front = <Name sentence={sentence} word={step.buffer[0] ?? 0} />;
  return {
    shift: <>Put {front} on the stack, to wait for its head.</>,
    "left-arc": (
      <>
        Hang {top} from {front}, and take it off the stack.
      </>
    ),
    "right-arc": (
      <>
        Hang {front} from {top}, and put it on the stack.
      </>
    ),
    reduce: <>Take {top} off the stack: nothing more will hang from it.</>,
    unshift: <>The words have run out, and {top} still needs a head, so it goes back.</>,
  }[step.action];
}
