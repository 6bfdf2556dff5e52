import type { ComponentChildren } from "preact";
import { Callout } from "./Callout";

/** An error, with a button to try again if that could help. */
export function Retry({
  onRetry,
  children,
}: {
  onRetry?: () => void;
  children: ComponentChildren;
}) {
  const again = onRetry && (
    <button type="button" class="button small" onClick={() => onRetry()}>
      Try again
    </button>
  );
  return (
    <Callout kind="error" actions={again}>
      {children}
    </Callout>
  );
}
