import { Icon } from "../ui/Icon";

/** Shows or hides a tree's `WordTable`. */
export function TableButton({
  shown,
  onChange,
}: {
  shown: boolean;
  onChange: (shown: boolean) => void;
}) {
  return (
    <button
      type="button"
      class="button small quiet"
      aria-pressed={shown}
      onClick={() => onChange(!shown)}
    >
      <Icon name="table" /> Table
    </button>
  );
}
