import { Callout } from "./Callout";

interface Props {
  answer: { error?: string; retry?: () => void };
}

/** Stands in for an answer that has failed or is still to come. */
export function Pending({ answer: { error, retry } }: Props) {
  if (!error) return <p class="waiting">Working it out…</p>;
  const again = retry && (
    <button type="button" class="button small" onClick={retry}>
      Try again
    </button>
  );
  return (
    <Callout kind="error" actions={again}>
      {error}
    </Callout>
  );
}
