import { PAGE_SIZE } from "./useParse";

interface Props {
  start: number;
  total: number;
  onStart: (start: number) => void;
}

/** Steps through a text's sentences a page at a time. */
export function Pager({ start, total, onStart }: Props) {
  const end = Math.min(total, start + PAGE_SIZE);
  return (
    <nav class="row pager" aria-label="Sentences">
      <button
        type="button"
        class="button"
        disabled={start === 0}
        onClick={() => onStart(start - PAGE_SIZE)}
      >
        Earlier
      </button>
      <span class="muted">
        {start + 1}–{end} of {total.toLocaleString("en")}
      </span>
      <button type="button" class="button" disabled={end === total} onClick={() => onStart(end)}>
        Later
      </button>
    </nav>
  );
}
