import type { Splitting } from "../engine/splitting";

interface Props {
  value: Splitting;
  onChange: (value: Splitting) => void;
  /** The class of each label. */
  class: string;
  /** Whether the text has, or may have, more than one line. */
  hasLines?: boolean;
}

/** Lets the user split a text into sentences, and into words too, in place of the tokenizer. */
export function SplitChoice({ value, onChange, class: className, hasLines = true }: Props) {
  return (
    <>
      {hasLines && (
        <label class={className}>
          <input
            type="checkbox"
            checked={value !== "auto"}
            onChange={() => onChange(value === "auto" ? "lines" : "auto")}
          />
          One sentence a line
        </label>
      )}
      <label class={className} title="Each line is a sentence, and only spaces part its tokens">
        <input
          type="checkbox"
          checked={value === "tokens"}
          onChange={() => onChange(value === "tokens" ? "auto" : "tokens")}
        />
        Already tokenized
      </label>
    </>
  );
}
