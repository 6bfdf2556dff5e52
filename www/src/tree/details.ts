import type { Detail } from "#wasm";

/** The columns beside the tree, and what they are called. */
export const DETAILS: Record<Detail, string> = {
  lemma: "Lemma",
  xpos: "XPOS",
  feats: "Features",
  misc: "MISC",
};

export const detailList = Object.keys(DETAILS) as Detail[];
