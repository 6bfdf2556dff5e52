import { useMemo } from "preact/hooks";
import { runningText, type Sentence } from "#wasm";

/** The sentence as it reads, with one word and all that hangs under it marked. */
export function RunningText({ sentence, word }: { sentence: Sentence; word: number }) {
  const pieces = useMemo(() => runningText(sentence, word), [sentence, word]);
  const marked = (on: boolean | undefined, text: string) => (on ? <mark>{text}</mark> : text);
  return (
    <p class="running-text" dir="auto">
      {pieces.map(({ text, spaceAfter, chosen, inPhrase }, index) => (
        <>
          {chosen ? <mark class="chosen">{text}</mark> : marked(inPhrase, text)}
          {spaceAfter && marked(inPhrase && pieces[index + 1]?.inPhrase, " ")}
        </>
      ))}
    </p>
  );
}
