import { effect, signal } from "@preact/signals";
import { type Sentence, sentenceText } from "#wasm";
import type { Subject } from "../engine/calls/why";
import { anyText, linked } from "../state/linked";
import { navigate } from "../state/route";

export const linkedText = linked("why", "text", anyText, "She watched the heron with a telescope.");
export const subject = signal<Subject>({ about: linkedText.peek() });

export const textOf = ({ about }: Subject): string =>
  typeof about === "string" ? about : sentenceText(about);

effect(() => {
  const about = linkedText.value;
  if (about !== textOf(subject.peek())) subject.value = { about, tone: subject.peek().tone };
});

/** Opens the Why view on an arc. */
export function askWhy(asked: Subject): void {
  subject.value = asked;
  navigate("why", { show: "arc", text: textOf(asked) });
  scrollTo(0, 0);
}

/** The sentence without its tags, so that the parser chooses them as it did before. */
export function untagged(sentence: Sentence): Sentence {
  return { ...sentence, words: sentence.words.map((word) => ({ ...word, upos: undefined })) };
}
