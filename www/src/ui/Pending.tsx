import { Retry } from "./Retry";

interface Props {
  answer: { error?: string; retry?: () => void };
}

/** Stands in for an answer that has failed or is still to come. */
export function Pending({ answer: { error, retry } }: Props) {
  if (!error) return <p class="waiting">Working it out…</p>;
  return <Retry onRetry={retry}>{error}</Retry>;
}
