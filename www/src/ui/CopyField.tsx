import { useId, useRef, useState } from "preact/hooks";

/** A text to pass on. Where the page may not use the clipboard, the button selects it. */
export function CopyField({ label, text }: { label: string; text: string }) {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<{ text: string; said: string }>();

  async function copy() {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, said: "Copied." });
    } catch {
      setOutcome({ text, said: "Selected: copy it with your keyboard or menu." });
    }
  }

  return (
    <div class="labelled">
      <div class="row spread">
        <label for={id}>{label}</label>
        <span class="note" role="status">
          {outcome?.text === text && outcome.said}
        </span>
      </div>
      <div class="copy-field">
        <input id={id} ref={field} class="field" readOnly value={text} />
        <button type="button" class="button" aria-label={`Copy: ${label}`} onClick={copy}>
          Copy
        </button>
      </div>
    </div>
  );
}
