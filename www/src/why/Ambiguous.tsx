import type { Ambiguity, AmbiguousFeature, ExampleArc, PairCount, Word } from "#wasm";
import { count, percent } from "../ui/words";
import { Bars, Method } from "./parts";
import { askWhy } from "./subject";

/** An example shows this many words to either side of its pair. */
const CONTEXT = 4;

/** The features that mean something else in the chosen text. */
export function Ambiguous({ target, control, features }: Ambiguity) {
  const [own, usual] = [target.ambiguous[0], control.ambiguous[0]];
  return (
    <section class="card stack" aria-label="Ambiguous features">
      <div class="why-lead">
        <div class="stack">
          <h2>Or do familiar clues mean something else?</h2>
          <p>
            Of {count(target.tested, "clue")} that are common enough to test, {percent(own, 1)}{" "}
            point to an arc clearly more or less often than in the training text. In a like amount
            of familiar text, {percent(usual, 1)} do.
          </p>
        </div>
        <Bars
          most={Math.max(own, usual)}
          readings={[
            { label: "This text", share: own, tone: "base" },
            { label: "Familiar text", share: usual, tone: "given" },
          ]}
        />
      </div>
      {features.length === 0 && (
        <p class="why-note">
          No plain clue stands out. More sentences would make the test sharper.
        </p>
      )}
      <ol class="why-features">
        {features.map((feature) => (
          <Feature key={feature.description} {...feature} />
        ))}
      </ol>
      <Method>
        <p>
          These are the <em>ambiguous features</em> of Yu, Zhao and Bai (2013). For each feature, p
          is the share of word pairs with it that are arcs, and n the number of such pairs. A{" "}
          <em>z-test</em> compares this text (t) with the training text (s).
        </p>
        <p class="why-formula">
          z = (p<sub>t</sub> − p<sub>s</sub>) / √(p (1 − p) (1/n<sub>t</sub> + 1/n<sub>s</sub>))
        </p>
        <p>
          Here p is the share in both texts together. The percentages count features with a p-value
          under 0.01, and the listed ones have under 0.001. So many tests raise some false alarms;
          the <em>control</em>, samples of {count(control.words, "word")} of familiar text, shows
          how many.
        </p>
      </Method>
    </section>
  );
}

function Feature({ description, source, target, z, examples }: AmbiguousFeature) {
  const reading = (label: string, tone: string, { arcs, pairs }: PairCount) => ({
    label,
    tone,
    share: (100 * arcs) / pairs,
    text: `${percent((100 * arcs) / pairs)} of ${pairs.toLocaleString("en")}`,
  });
  return (
    <li>
      <div class="stack">
        <p>
          <strong>{z > 0 ? "More often an arc" : "Less often an arc"}</strong> when {description}.
        </p>
        <Bars
          readings={[
            reading("This text", "base", target),
            reading("Training text", "given", source),
          ]}
        />
      </div>
      <ul>
        {examples.map((example) => (
          <Example key={example.sentence} {...example} />
        ))}
      </ul>
    </li>
  );
}

function Example({ words, tags, head, dependent, gold_head, model_head }: ExampleArc) {
  const first = Math.max(1, Math.min(head || dependent, dependent) - CONTEXT);
  const last = Math.min(words.length, Math.max(head, dependent) + CONTEXT);
  const shown = words.slice(first - 1, last).map((form, index) => {
    const number = first + index;
    const role = number === head ? "head" : number === dependent && (head ? "dependent" : "root?");
    return (
      <span key={number}>
        {role ? (
          <ruby>
            <mark>{form}</mark>
            <rt>{role}</rt>
          </ruby>
        ) : (
          form
        )}{" "}
      </span>
    );
  });

  function explain() {
    const tagged = words.map((form, index) => ({ form, upos: tags[index] }) as Word);
    askWhy({
      about: { comments: [], words: tagged, multiwords: [], empty_nodes: [] },
      word: dependent,
      rival: model_head === gold_head ? head : gold_head,
      tone: "base",
    });
  }

  return (
    <li>
      <p dir="auto">
        {first > 1 && "… "}
        {shown}
        {last < words.length && "…"}
      </p>
      <button type="button" class="button small quiet" onClick={explain}>
        {model_head === gold_head ? "Parsed right" : "Parsed wrong"}: why?
      </button>
    </li>
  );
}
