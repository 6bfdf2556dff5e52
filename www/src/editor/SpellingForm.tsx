import { useId, useState } from "preact/hooks";

interface Props {
  label: string;
  initial: string;
  action: string;
  /** The label of a checkbox, if one is wanted. */
  option?: string;
  onSubmit: (text: string, optionChosen: boolean) => void;
}

/** Asks for a word's new spelling, or for its parts. */
export function SpellingForm({ label, initial, action, option, onSubmit }: Props) {
  const id = useId();
  const [text, setText] = useState(initial);
  const [chosen, setChosen] = useState(false);
  return (
    <form
      class="picker spelling"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(text.trim(), chosen);
      }}
    >
      <label for={id}>{label}</label>
      <input
        id={id}
        class="field"
        dir="auto"
        autocomplete="off"
        autocapitalize="none"
        spellcheck={false}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      {option && (
        <label class="option">
          <input type="checkbox" checked={chosen} onChange={() => setChosen(!chosen)} />
          {option}
        </label>
      )}
      <button type="submit" class="button small primary">
        {action}
      </button>
    </form>
  );
}
