// How the Adapt view learns from approved trees.

import { methodsFor } from "../../engine/methods";
import { linked, oneOf, seed as seeds } from "../../state/linked";

export const METHODS = methodsFor("annotated");

export const method = linked("adapt", "method", oneOf(METHODS.map(({ name }) => name)), "graft");
export const seed = linked("adapt", "seed", seeds, 0);
