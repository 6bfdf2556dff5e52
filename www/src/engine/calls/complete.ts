// The worker's call for approved sentences whose predicted columns have to be made anew.

import { completeSentence, type Sentence } from "#wasm";
import { models } from "../models";

export const filling = {
  fillIn: (sentence: Sentence) => completeSentence(models.adapted() ?? models.base(), sentence),
};
