import { methods, type Need } from "#wasm";

/** The adaptation methods that can do with these kinds of material. */
export const methodsFor = (...given: Need[]) =>
  methods().filter(({ needs }) => needs.every((need) => given.includes(need)));
