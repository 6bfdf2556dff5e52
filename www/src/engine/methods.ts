import { methods, type Need } from "#wasm";

/** The adaptation methods that can do with these kinds of material. */
export const methodsFor = (...given: Need[]) =>
  methods().filter(({ needs }) => needs.every((need) => given.includes(need)));

/** A method's name in words. In a race, `+sources` marks one in which further models vote. */
export function titleOf(entrant: string): string {
  const [name, sources] = entrant.split("+");
  const title = methods().find((method) => method.name === name)?.title ?? entrant;
  return sources ? `${title}, with more sources` : title;
}
