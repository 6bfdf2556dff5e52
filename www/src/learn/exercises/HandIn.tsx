import { Exercise, type Sentence } from "#wasm";
import { downloadWorkspace } from "../../adapt/storage/files";
import { attempt } from "../../state/attempt";
import { Icon } from "../../ui/Icon";
import { StorageNote } from "../../ui/StorageNote";
import { count } from "../../ui/words";

interface Props {
  trees: Sentence[];
  name: string;
  onName: (name: string) => void;
  /** Forgets the name and every tree, for the next person at this computer. */
  onClear: () => void;
}

/** Saves a student's checked trees as a file for the teacher. */
export function HandIn({ trees, name, onName, onClear }: Props) {
  const save = () => downloadWorkspace(Exercise.handIn(name.trim() || "My trees", trees));
  function onSubmit(event: Event) {
    event.preventDefault();
    attempt(save);
  }
  return (
    <>
      <form class="row" onSubmit={onSubmit}>
        <span class="muted">In a class?</span>
        <input
          class="field"
          aria-label="Your name"
          placeholder="Your name"
          required
          pattern=".*\S.*"
          maxLength={80}
          value={name}
          onInput={({ currentTarget }) => onName(currentTarget.value)}
        />
        <button type="submit" class="button">
          <Icon name="download" /> Save {count(trees.length, "tree")} to hand in
        </button>
        <button
          type="button"
          class="button quiet"
          onClick={() => confirm("Clear your name and all your trees?") && onClear()}
        >
          Clear my work
        </button>
      </form>
      <StorageNote onDownload={save} />
    </>
  );
}
