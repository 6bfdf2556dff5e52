import type { ComponentChildren } from "preact";
import type { Detail, Sentence } from "#wasm";
import { DETAILS, detailList } from "./details";
import { certainty, isDoubtful, type Marks } from "./marks";
import "./table.css";

export type Column = "form" | "tag" | "head" | "label" | Detail;

interface Props {
  sentence: Sentence;
  marks: Marks;
  active?: number;
  /** Whether to show LEMMA, XPOS, FEATS and MISC; by default, those of the first three in use. */
  details?: boolean;
  /** Wraps a cell's text, to make it editable. */
  cell?: (word: number, column: Column, text: string) => ComponentChildren;
  /** Fills a last column, "Checked". */
  check?: (word: number) => ComponentChildren;
}

/** A word's head as a table or a list names it: "3 sat". */
export function headName(sentence: Sentence, head: number | undefined): string {
  if (head === undefined) return "none";
  return head === 0 ? "0 root" : `${head} ${sentence.words[head - 1]?.form}`;
}

/** A tree as a table, one row a word. */
export function WordTable(props: Props) {
  const { sentence, marks, active, details, cell = (_, __, text) => text, check } = props;
  const inUse = (column: Detail) =>
    column !== "misc" && sentence.words.some((word) => word[column]);
  const columns = detailList.filter((column) => details ?? inUse(column));
  return (
    <div class="word-table" tabIndex={check ? undefined : 0}>
      <table aria-label="Words and their heads">
        <thead>
          <tr>
            <th scope="col" class="number">
              No.
            </th>
            <th scope="col">Word</th>
            <th scope="col">Tag</th>
            <th scope="col">Head</th>
            <th scope="col">Label</th>
            {marks.confidence && (
              <th scope="col" class="number">
                Sure
              </th>
            )}
            {check && <th scope="col">Checked</th>}
            {columns.map((column) => (
              <th key={column} scope="col">
                {DETAILS[column]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sentence.words.map(({ form, upos, head, deprel, ...rest }, index) => {
            const word = index + 1;
            return (
              <tr key={word} data-active={word === active || undefined}>
                <td class="number">{word}</td>
                <th scope="row">{cell(word, "form", form)}</th>
                <td>{cell(word, "tag", upos ?? "none")}</td>
                <td>{cell(word, "head", headName(sentence, head))}</td>
                <td>{cell(word, "label", deprel ?? "none")}</td>
                {marks.confidence && (
                  <td class="number">
                    <span class={isDoubtful(marks, word) ? "sureness doubtful" : undefined}>
                      {certainty(marks, word)}
                    </span>
                  </td>
                )}
                {check && <td>{check(word)}</td>}
                {columns.map((column) => (
                  <td key={column}>{cell(word, column, rest[column] ?? "_")}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
