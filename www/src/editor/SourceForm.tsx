import { useState } from "preact/hooks";

interface Props {
  label: string;
  initial: string;
  onSubmit: (text: string) => void;
}

/** Asks for some lines of CoNLL-U. */
export function SourceForm({ label, initial, onSubmit }: Props) {
  const [text, setText] = useState(initial);
  return (
    <form
      class="source-form"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(text);
      }}
    >
      <textarea
        class="field"
        aria-label={label}
        wrap="off"
        rows={Math.min(18, Math.max(4, initial.split("\n").length + 1))}
        autocapitalize="none"
        spellcheck={false}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) =>
          key === "Enter" && (ctrlKey || metaKey) && onSubmit(text)
        }
      />
      <button type="submit" class="button small primary">
        Apply
      </button>
    </form>
  );
}
