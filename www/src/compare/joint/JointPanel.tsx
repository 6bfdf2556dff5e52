import { useId, useState } from "preact/hooks";
import { Callout } from "../../ui/Callout";
import { Retry } from "../../ui/Retry";
import { Rounds } from "./Rounds";
import { useJoint } from "./useJoint";
import "./joint.css";

const EXAMPLES = [
  { name: "A clause", text: "What would happen to the tides if the moon disappeared?" },
  { name: "A question", text: "Whose face did they put on the new banknote?" },
  { name: "An abstract", text: "The mutant mice lack receptors in the liver." },
] as const;
const LONGEST = 1000;

export default function JointPanel() {
  const [text, setText] = useState<string>(EXAMPLES[0].text);
  const { result, error, retry } = useJoint(text);
  const id = useId();
  const empty = text.trim() === "";

  return (
    <section class="stack">
      <h2>Two schemes, one sentence</h2>
      <p class="lede">
        Treebanks disagree on how to draw a tree: one hangs a preposition from its noun, and another
        the noun from the preposition. Here two parsers keep their own schemes, but show each other
        their best guesses, round after round, and lean towards what they share.
      </p>
      <div class="joint-input">
        <label class="eyebrow" for={id}>
          An English sentence
        </label>
        <input
          id={id}
          class="field"
          maxLength={LONGEST}
          spellcheck={false}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
        <div class="row">
          {EXAMPLES.map((example) => (
            <button
              key={example.name}
              type="button"
              class="chip"
              onClick={() => setText(example.text)}
            >
              {example.name}
            </button>
          ))}
        </div>
      </div>
      {empty && <p class="muted">Type a sentence, or try an example.</p>}
      {!empty && error && <Retry onRetry={retry}>The sentence was not parsed. {error}</Retry>}
      {!empty && !error && !result && <p class="muted">Fetching the second model…</p>}
      {!empty && result?.more && <Callout kind="info">Only the first sentence is drawn.</Callout>}
      {!empty && result && <Rounds steps={result.steps} />}
      <details class="joint-method muted">
        <summary>How it works</summary>
        <p>
          This is joint inference (Zhou and Zhao 2013). Each parser lists its 16 best trees. The
          other parses again, adding to each arc, sibling pair, grandparent chain and root a learned
          weight times the probability of the listed trees that have it. A change is not always for
          the better.
        </p>
      </details>
    </section>
  );
}
