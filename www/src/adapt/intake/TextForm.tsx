import { signal } from "@preact/signals";
import { useState } from "preact/hooks";
import type { Purpose } from "#wasm";
import type { Splitting } from "../../engine/splitting";
import { messageOf } from "../../state/errors";
import { Callout } from "../../ui/Callout";
import { FileButton } from "../../ui/FileButton";
import { Icon } from "../../ui/Icon";
import { Segmented } from "../../ui/Segmented";
import { SplitChoice } from "../../ui/SplitChoice";
import { addFiles } from "./intake";
import { pastedFile } from "./reading";

/** Files that were dropped on an open workspace, and wait to be told what they are for. */
export const offeredFiles = signal<readonly File[]>([]);

const PURPOSES = [
  {
    value: "own",
    label: "To correct",
    hint: "They join the queue. Any trees in the file are shown and kept.",
  },
  {
    value: "test",
    label: "Test set",
    hint: "CoNLL-U with trees. The curve is scored on them, and they are never learned.",
  },
  {
    value: "approved",
    label: "Already correct",
    hint: "CoNLL-U with trees. The parser learns them straight away.",
  },
] as const;

interface Props {
  /** The label of the button that adds the text. */
  action: string;
  /** Whether to ask what the sentences are for. */
  askPurpose?: boolean;
  onAdded?: () => void;
}

/** Takes the user's own text or CoNLL-U, pasted or as files. */
export function TextForm({ action, askPurpose, onAdded }: Props) {
  const [text, setText] = useState("");
  const [from, setFrom] = useState<Splitting>("auto");
  const [purpose, setPurpose] = useState<Purpose>("own");
  const [hidden, setHidden] = useState(false);
  const [problem, setProblem] = useState<string>();
  const offered = offeredFiles.value;

  async function add(files: readonly File[]) {
    setProblem(undefined);
    try {
      if (await addFiles(files, purpose === "own" && hidden ? "pool" : purpose, from)) onAdded?.();
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  function onSubmit(event: Event) {
    event.preventDefault();
    add(offered.length > 0 ? offered : [pastedFile(text)]);
  }

  return (
    <form class="text-form" onSubmit={onSubmit}>
      {askPurpose && (
        <div class="purpose">
          <Segmented
            label="What the sentences are for"
            options={PURPOSES}
            value={purpose}
            onChange={setPurpose}
          />
          <p class="note">{PURPOSES.find(({ value }) => value === purpose)?.hint}</p>
        </div>
      )}
      {offered.length > 0 ? (
        <p class="offered">{offered.map(({ name }) => name).join(", ")}</p>
      ) : (
        <textarea
          class="field"
          aria-label="Your text"
          placeholder="Paste plain text or CoNLL-U, or drop a file here"
          rows={askPurpose ? 6 : 3}
          dir="auto"
          spellcheck={false}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      )}
      {problem && <Callout kind="error">{problem}</Callout>}
      <div class="row">
        <button type="submit" class={text || offered.length > 0 ? "button primary" : "button"}>
          {action}
        </button>
        <FileButton class="button" multiple onFiles={add}>
          <Icon name="upload" /> Choose a file
        </FileButton>
        <SplitChoice class="tick" value={from} onChange={setFrom} />
        {purpose === "own" && (
          <label
            class="tick"
            title="You correct the parser’s guesses, and can ask for the file’s trees"
          >
            <input type="checkbox" checked={hidden} onChange={() => setHidden(!hidden)} />
            Hide its trees, as prepared answers
          </label>
        )}
      </div>
    </form>
  );
}
