import index from "../../../models/index.json";
import { fetchBytes } from "./fetch";

/** A model that comes with the site. */
export interface ShippedModel {
  /** Its file is `models/ID.regraft`. */
  id: string;
  name: string;
  description: string;
  language: string;
  /** Whether `models/ID.profile` sums up the text that it was trained on. */
  profile?: boolean;
  /** Whether `models/ID.counts` holds the feature counts of that text. */
  counts?: boolean;
}

/** Every shipped model. The first is the built-in one; the others load on demand. */
export const catalogue = index as [ShippedModel, ...ShippedModel[]];

/** Downloads a shipped model. `onProgress` hears the share done, from 0 to 1. */
export function fetchModel(id: string, onProgress?: (share: number) => void) {
  return fetchBytes(`models/${id}.regraft`, onProgress);
}
