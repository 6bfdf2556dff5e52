// Puts a sentence of the Parse view into the user's workspace, to be corrected where it stands.

import { Batch, type ItemId, type Sentence, Workspace } from "#wasm";
import { create, remove, resume, session } from "../workspace/library";
import type { Session } from "../workspace/session";

export interface Placed {
  session: Session;
  item: ItemId;
  /** Takes the sentence out again, unless anything has been done since. */
  withdraw: () => void;
}

/** Opens the sentence in the last workspace, or a new one. Its tree is kept if it is the user's `own`. */
export async function place(sentence: Sentence, own: boolean): Promise<Placed> {
  if (!session.peek()) await resume();
  const earlier = session.peek();
  const open = earlier ?? (await create(new Workspace("My sentences")));
  const batch = Batch.of(sentence, own);
  try {
    const known = open.workspace.find(batch);
    if (known !== undefined) {
      open.show(known);
      return { session: open, item: known, withdraw() {} };
    }
    const item = open.add(batch, "own", true);
    const untouched = open.summary.peek();
    const withdraw = () => {
      if (open.summary.peek() !== untouched) return;
      if (earlier) open.undo();
      else remove(open.saver.id.peek());
    };
    return { session: open, item, withdraw };
  } finally {
    batch.free();
  }
}
