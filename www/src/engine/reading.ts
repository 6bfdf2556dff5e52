import { OpenText, type Parser, type Sentence } from "#wasm";

/** In the worker: up to `most` sentences from the start of a text, as they came. */
export function firstSentences(
  text: string,
  from: "text" | "lines" | "auto",
  parser: Parser,
  most: number,
): [Sentence, ...Sentence[]] {
  const opened = new OpenText(text, from, parser);
  try {
    let reading = opened.read(1);
    while (!reading.done && reading.sentences < most) reading = opened.read(1);
    const [first, ...others] = opened.sentences(0, most);
    if (!first) throw new Error("There are no words here.");
    return [first, ...others];
  } finally {
    opened.free();
  }
}
