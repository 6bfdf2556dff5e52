import { useId } from "preact/hooks";
import { examples } from "../engine/examples";
import { FileButton } from "../ui/FileButton";
import { Icon } from "../ui/Icon";
import { useDrop } from "../ui/useDrop";
import { ModelMenu } from "./ModelMenu";
import { setText } from "./text";

/** A browser takes seconds to lay out a text box with much more than this in it. */
const LONGEST_EDITABLE = 50_000;

interface Props {
  text: string;
  /** Whether the text is rows of CoNLL-U, to be shown as such. */
  tabular: boolean;
  onFile: (file: File) => void;
}

/** The text box, with examples and ways to open a text or a model. */
export function TextInput({ text, tabular, onFile }: Props) {
  const id = useId();
  const tooLong = text.length > LONGEST_EDITABLE;

  function onPaste(event: ClipboardEvent) {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (pasted.length <= LONGEST_EDITABLE) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.currentTarget as HTMLTextAreaElement;
    setText(tooLong ? pasted : text.slice(0, selectionStart) + pasted + text.slice(selectionEnd));
  }

  return (
    <div class="text-input">
      <label class="eyebrow" for={id}>
        Text to parse
      </label>
      <textarea
        id={id}
        dir={tabular ? "ltr" : "auto"}
        rows={2}
        placeholder="Type or paste text, or CoNLL-U"
        spellcheck={false}
        readOnly={tooLong}
        class={tabular ? "tabular" : text.length > 400 ? "dense" : undefined}
        value={tooLong ? `${text.slice(0, 2000)}…` : text}
        onInput={(event) => setText(event.currentTarget.value)}
        onPaste={onPaste}
        {...useDrop(([file]) => onFile(file))}
      />
      <div class="text-input-foot">
        {tooLong ? (
          <p class="row muted">
            All {text.length.toLocaleString("en")} characters are read, but they are too many to
            edit here.
            <button type="button" class="button small" onClick={() => setText("")}>
              Clear
            </button>
          </p>
        ) : (
          <fieldset class="examples">
            <legend class="visually-hidden">Examples</legend>
            <span class="muted" aria-hidden="true">
              Try
            </span>
            {examples.value.map((example) => (
              <button
                key={example.name}
                type="button"
                class="chip"
                aria-current={example.text === text}
                onClick={() => setText(example.text, true)}
              >
                {example.name}
              </button>
            ))}
          </fieldset>
        )}
        <div class="row text-input-tools">
          <FileButton
            class="button small quiet"
            name="text"
            onFiles={([file]) => file && onFile(file)}
          >
            <Icon name="upload" /> Open a file
          </FileButton>
          <ModelMenu />
        </div>
      </div>
    </div>
  );
}
