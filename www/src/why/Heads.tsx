import type { ArcExplanation, Sentence } from "#wasm";
import { Name } from "../tree/Name";
import { percent } from "../ui/words";
import { Bar } from "./parts";

interface Props extends ArcExplanation {
  tone: string;
  onRival: (head: number) => void;
}

/** It never claims certainty, either way. */
function chance(probability: number): string {
  if (probability > 0.99) return ">99%";
  return probability < 0.01 ? "<1%" : percent(100 * probability);
}

/** The heads that were weighed for a word. Any other can be made the rival. */
export function Heads({ sentence, word, heads, contest, mended, tone, onRival }: Props) {
  const chosen = heads[0]?.head;
  return (
    <section class="card stack why-heads" aria-label="Possible heads">
      <h2>
        What does <Name sentence={sentence} word={word} /> hang from?
      </h2>
      <ul>
        {heads.map(({ head, probability }) => {
          const content = (
            <>
              <span>
                <Name sentence={sentence} word={head} />{" "}
                {head === chosen && <span class="why-badge">chosen</span>}
                {head === contest?.rival && <span class="why-badge">rival</span>}
              </span>
              <span>{chance(probability)}</span>
              <Bar share={100 * probability} tone={head === chosen ? tone : "given"} />
            </>
          );
          return (
            <li key={head}>
              {head === chosen ? (
                <div class="why-head">{content}</div>
              ) : (
                <button
                  type="button"
                  class="why-head"
                  aria-pressed={head === contest?.rival}
                  onClick={() => onRival(head)}
                >
                  {content}
                </button>
              )}
            </li>
          );
        })}
      </ul>
      <p class="why-note">
        {mended && "Its likeliest head would break a rule of Universal Dependencies. "}
        {contest
          ? "Every other head is far less likely."
          : "A sentence of one word has only one tree."}
      </p>
      {contest && (
        <WordChoice
          label="Why not"
          sentence={sentence}
          value={contest.rival}
          except={[word, chosen]}
          onChange={onRival}
        />
      )}
    </section>
  );
}

interface ChoiceProps {
  label: string;
  sentence: Sentence;
  value: number;
  /** The words to leave out; by default, the root. */
  except?: readonly (number | undefined)[];
  onChange: (word: number) => void;
}

/** A list of a sentence's words to choose from. */
export function WordChoice({ label, sentence, value, except = [0], onChange }: ChoiceProps) {
  const names = ["the root", ...sentence.words.map(({ form }, index) => `${index + 1} ${form}`)];
  return (
    <label class="why-choice">
      <span>{label}</span>
      <select
        class="field"
        value={value}
        onChange={({ currentTarget }) => onChange(Number(currentTarget.value))}
      >
        {names.map(
          (name, word) =>
            !except.includes(word) && (
              <option key={name} value={word}>
                {name}
              </option>
            ),
        )}
      </select>
    </label>
  );
}
