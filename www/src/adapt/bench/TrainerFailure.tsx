import { Retry } from "../../ui/Retry";
import type { Session } from "../workspace/session";

/** Says so if the parser could not be refitted. */
export function TrainerFailure({ session: { trainer } }: { session: Session }) {
  if (!trainer.failure.value) return null;
  return (
    <Retry onRetry={() => trainer.update()}>
      The parser could not catch up with your corrections, which are unharmed.{" "}
      {trainer.failure.value}
    </Retry>
  );
}
