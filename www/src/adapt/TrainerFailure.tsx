import { Callout } from "../ui/Callout";
import type { Session } from "./session";

/** Says so if the parser could not be refitted. */
export function TrainerFailure({ session: { trainer } }: { session: Session }) {
  if (!trainer.failure.value) return null;
  const retry = (
    <button type="button" class="button small" onClick={() => trainer.update()}>
      Try again
    </button>
  );
  return (
    <Callout kind="error" actions={retry}>
      The parser could not catch up with your corrections, which are unharmed.{" "}
      {trainer.failure.value}
    </Callout>
  );
}
