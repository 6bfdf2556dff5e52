import { recall } from "../../state/stored";
import { LAST_OPENED } from "../storage/place";

/** A larger workspace is too slow to open unasked. */
const MOST_SENTENCES = 2000;

/** Gives a returning visitor their adapted parser back, before they open the Adapt view. */
export async function welcomeBack(): Promise<void> {
  if (!recall(LAST_OPENED)) return;
  const { resume } = await import("./library");
  await resume(({ approved, sentences }) => approved > 0 && sentences <= MOST_SENTENCES);
}
