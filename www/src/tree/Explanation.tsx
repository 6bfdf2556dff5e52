import { explainLabel, type Sentence } from "#wasm";
import { certainty, isChecked, isDoubtful, type Marks } from "./marks";

interface Props {
  sentence: Sentence;
  word: number;
  marks: Marks;
}

/** One word's arc, in plain words. */
export function Explanation({ sentence, word, marks }: Props) {
  const { form, head, deprel } = sentence.words[word - 1] ?? {};
  const entry = deprel === undefined ? undefined : explainLabel(deprel);
  const sure = certainty(marks, word);
  return (
    <>
      <bdi class="quoted">{form}</bdi>
      {head === undefined && " has no head yet. "}
      {head === 0 && " is the root. "}
      {Boolean(head) && (
        <>
          {" depends on "}
          <bdi class="quoted">{sentence.words[Number(head) - 1]?.form}</bdi>
          {deprel && ` as ${entry?.title ?? deprel}`}
          {". "}
        </>
      )}
      {entry && `${entry.meaning} `}
      {isChecked(marks, word) && <span class="sureness checked">Checked</span>}
      {sure && (
        <span class={isDoubtful(marks, word) ? "sureness doubtful" : "sureness"}>{sure} sure</span>
      )}
    </>
  );
}
