import type { Differences, DomainLoss, Fitness } from "#wasm";
import { catalogue } from "../engine/catalogue";
import { engine } from "../engine/client";
import { fetchBytes } from "../engine/fetch";
import { useAnswer } from "../engine/useAnswer";
import { Callout } from "../ui/Callout";
import { Pending } from "../ui/Pending";
import { count, percent } from "../ui/words";
import { Ambiguous } from "./Ambiguous";
import { Histogram } from "./Histogram";
import { Bars, Method, type Reading } from "./parts";
import { chosenText } from "./texts";

const downloaded = new Map<string, Uint8Array>();

/** The feature counts that ship with the base model, if any do. */
async function sourceCounts(): Promise<Uint8Array | undefined> {
  const id = catalogue.find((model) => model.counts && model.id === engine.base.peek()?.id)?.id;
  if (id === undefined) return undefined;
  if (!downloaded.has(id)) downloaded.set(id, await fetchBytes(`models/${id}.counts`));
  return downloaded.get(id);
}

/** How the chosen text differs from what the base parser was trained on. */
export function DomainPanel() {
  const text = chosenText.value;
  const answer = useAnswer(async () => {
    if (!text) return undefined;
    const [trees, counts] = await Promise.all([text.load(), sourceCounts()]);
    return { text, ...(await engine.call((api) => api.differences(trees, counts))) };
  }, [text]);
  if (!answer.value || answer.value.text.id !== text?.id) return <Pending answer={answer} />;
  const { found, offered } = answer.value;
  const { target, source } = found;

  return (
    <div class="stack" aria-busy={answer.busy}>
      <p class="why-note">
        The base parser on {count(target.sentences, "sentence")}
        {offered > target.sentences && ` of the ${offered.toLocaleString("en")}`},{" "}
        {count(target.words, "word")}.{" "}
        {source && "“Familiar text” is of the kind it was trained on, but unseen. "}
        {text.credit}
      </p>
      {!source && (
        <Callout kind="info">
          This model has no feature counts here, so the text cannot be compared with what it was
          trained on. The command <code>regraft analyze domains</code> can do that.
        </Callout>
      )}
      <div class="why-findings">
        <Tagging {...found} />
        <Coverage {...found} />
        <Histogram {...found} />
      </div>
      {source && <Ambiguous {...source.ambiguity} />}
    </div>
  );
}

/** A figure of the control, if there is one. */
function familiar(
  { source }: Differences,
  label: string,
  of: (text: Fitness) => number,
): Reading[] {
  return source ? [{ label, share: of(source.control), tone: "given" }] : [];
}

function lossText({ total, tagging }: DomainLoss): string {
  if (total < 0.5) return "This text is no harder for it than familiar text.";
  const loss = `It does ${total.toFixed(1)} points worse than on familiar text`;
  if (tagging < 0.05) return `${loss}, and the tags are not to blame.`;
  if (tagging >= total) return `${loss}, all of it owed to wrong tags.`;
  return `${loss}. Wrong tags account for ${tagging.toFixed(1)} of them.`;
}

function Tagging(found: Differences) {
  const { target, source } = found;
  return (
    <section class="card stack" aria-label="Tagging">
      <h2>Is it the tags?</h2>
      <p>
        It gets {percent(target.predicted_tags.upos)} of the tags right.{" "}
        {source && lossText(source.loss)}
      </p>
      <h3 class="eyebrow">Words with the right head</h3>
      <Bars
        readings={[
          { label: "This text", share: target.predicted_tags.uas, tone: "base" },
          { label: "…given the right tags", share: target.gold_tags.uas, tone: "base" },
          ...familiar(found, "Familiar text", (text) => text.predicted_tags.uas),
          ...familiar(found, "…given its right tags", (text) => text.gold_tags.uas),
        ]}
      />
      <Method>
        <p>
          A <em>ceiling analysis</em>: each text is parsed with predicted tags, then with gold tags,
          and scored by <em>UAS</em>. The other findings all use gold tags.
        </p>
        <p class="why-formula">owed to tags = gap with predicted tags − gap with gold tags</p>
      </Method>
    </section>
  );
}

function Coverage(found: Differences) {
  const { target, source } = found;
  const { unknown, known_uas: known, unknown_uas: strange } = target;
  return (
    <section class="card stack" aria-label="Word coverage">
      <h2>Is it the new words?</h2>
      <p>
        {percent(unknown)} of the words are new to it
        {source && `, against ${percent(source.control.unknown)} in familiar text`}.{" "}
        {strange !== undefined &&
          (known - strange < 1
            ? "Given their tags, it attaches them no worse than the words it knows."
            : `Given their tags, it attaches them ${(known - strange).toFixed(1)} points worse than the words it knows.`)}
      </p>
      <h3 class="eyebrow">Words with the right head</h3>
      <Bars
        readings={[
          ...(strange === undefined ? [] : [{ label: "New words", share: strange, tone: "base" }]),
          { label: "Known words", share: known, tone: "base" },
          ...familiar(found, "Known words in familiar text", (text) => text.known_uas),
        ]}
      />
      <Method>
        <p>
          A word is new, or <em>out of vocabulary</em>, if the model's training text lacks it. Case
          and the values of digits do not matter. The scores are UAS with gold tags.
        </p>
      </Method>
    </section>
  );
}
