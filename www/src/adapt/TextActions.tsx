import { handToAdapt, type WholeText } from "../shell/handoff";
import { Icon } from "../ui/Icon";

interface Props extends WholeText {
  /** Whether the text has trees of its own. */
  annotated: boolean;
}

/** What the Parse view offers for its text as a whole. */
export function TextActions({ annotated, ...whole }: Props) {
  return (
    <button type="button" class="button small" onClick={() => handToAdapt(whole)}>
      <Icon name="edit" /> {annotated ? "Edit" : "Correct"} all in Adapt
    </button>
  );
}
