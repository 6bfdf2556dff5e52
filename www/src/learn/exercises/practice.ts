import { Exercise } from "#wasm";
import file from "./practice.conllu?raw";

/** A first exercise. Its sentences were written for this project, and are model-labelled. */
export const practice = Exercise.fromFile(new TextEncoder().encode(file));
