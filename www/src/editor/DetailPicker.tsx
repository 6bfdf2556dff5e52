import { useMemo } from "preact/hooks";
import type { Detail, Suggestion, Word } from "#wasm";
import { DETAILS } from "../tree/details";
import { type Context, quote } from "./commands";
import { type Choice, Picker } from "./Picker";

/** The values that a column has elsewhere in the treebank, likeliest first. */
export type Suggest = (column: Detail, word: Word) => readonly Suggestion[];

interface Props {
  column: Detail;
  context: Context;
  suggest: Suggest | undefined;
}

/** Asks for a word's lemma, XPOS, features or MISC. */
export function DetailPicker({ column, context: { sentence, word, edit }, suggest }: Props) {
  const row = sentence.words[word - 1] as Word;
  const current = row[column];
  const choices = useMemo(() => {
    const used = (suggest?.(column, row) ?? []).map(
      ({ value, sameWord, sameTag }): Choice => ({
        value,
        name: value,
        title: sameWord ? `${sameWord}× this word` : sameTag ? `${sameTag}× ${row.upos ?? ""}` : "",
      }),
    );
    const nearby = column === "lemma" ? [row.form] : sentence.words.map((each) => each[column]);
    const others = [...new Set([current, ...nearby])]
      .filter((value) => value !== undefined)
      .filter((value) => !used.some((choice) => choice.value === value))
      .map((value) => ({ value, name: value }));
    return [...used, ...others, { value: "_", name: "_", title: "leave it empty" }];
  }, [column, row]);

  const name = `${DETAILS[column]} of ${quote(sentence, word)}`;
  return (
    <Picker
      label={name}
      choices={choices}
      current={current}
      free
      offerNew="as typed"
      onPick={(value) => edit({ kind: "detail", word, column, value }, `${name}: ${value}.`)}
    />
  );
}
