// Where the user was in a workspace. It is no part of the work, so losing it does no harm.

import type { ItemId, Order } from "#wasm";
import { recall, remember } from "../../state/stored";

export interface Place {
  current?: ItemId;
  order: Order;
  ranking: readonly ItemId[];
}

const keyOf = (workspace: string) => `regraft-place ${workspace}`;

export function recallPlace(workspace: string): Place | undefined {
  try {
    return JSON.parse(recall(keyOf(workspace)) ?? "");
  } catch {
    return undefined;
  }
}

export function rememberPlace(workspace: string, place: Place | undefined): void {
  remember(keyOf(workspace), place && JSON.stringify(place));
}

/** The note that names the workspace which was open last. */
export const LAST_OPENED = "regraft-workspace";
