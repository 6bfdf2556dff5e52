// The model that the user last loaded or trained, kept in this browser.

import { signal } from "@preact/signals";
import { openDB } from "idb";
import { recall, remember } from "../state/stored";

const NAME = "regraft-own-model";
const STORE = "models";

export interface OwnModel {
  name: string;
  bytes: Uint8Array;
}

export const ownName = signal(recall(NAME));
let held: OwnModel | undefined;

const database = () =>
  openDB("regraft-models", 1, { upgrade: (created) => void created.createObjectStore(STORE) });

/** Takes the place of the last one. Returns whether it will outlast this tab. */
export async function keepOwn(model: OwnModel): Promise<boolean> {
  held = model;
  ownName.value = model.name;
  try {
    await (await database()).put(STORE, model, "own");
    return remember(NAME, model.name);
  } catch {
    return false;
  }
}

export async function readOwn(): Promise<OwnModel> {
  held ??= await (await database()).get(STORE, "own");
  if (!held) throw new Error("It is not in this browser. Load its file from the Model menu.");
  return held;
}
