import index from "../../../models/index.json";
import { fetchBytes, hasFile } from "./fetch";

/** A model that comes with the site. */
export interface ShippedModel {
  /** Its file is `models/ID.regraft`. */
  id: string;
  name: string;
  description: string;
  language: string;
  /** Its treebank and licence, in a line. */
  credit: string;
  /** `models/PROFILE.profile` sums up its treebank's text. */
  profile?: string;
  /** Whether `models/ID.counts` holds the feature counts of that text. */
  counts?: boolean;
}

export const modelPath = (id: string): string => `models/${id}.regraft`;

/** Every shipped model. The first is the built-in one; the others load on demand. */
export const catalogue = index.filter(({ id }) => hasFile(modelPath(id))) as [
  ShippedModel,
  ...ShippedModel[],
];

export const shippedModel = (id: string | undefined) => catalogue.find((model) => model.id === id);

/** Downloads a shipped model. `onProgress` hears the share done, from 0 to 1. */
export function fetchModel(id: string, onProgress?: (share: number) => void) {
  return fetchBytes(modelPath(id), onProgress);
}
