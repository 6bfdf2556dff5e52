import { messageOf } from "./errors";
import { notify } from "./notices";

/** Does something that the user asked for, and tells them if it fails. */
export async function attempt(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    notify({ kind: "error", text: messageOf(error) });
  }
}
