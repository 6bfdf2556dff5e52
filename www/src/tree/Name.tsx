import type { Sentence } from "#wasm";
import "./tree.css";

/** A word of the sentence in running text, where 0 is the root. */
export function Name({ sentence, word }: { sentence: Sentence; word: number }) {
  return word === 0 ? (
    <span class="root-name">the root</span>
  ) : (
    <bdi class="quoted">{sentence.words[word - 1]?.form}</bdi>
  );
}
