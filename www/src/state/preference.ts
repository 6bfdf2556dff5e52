import { type Signal, signal } from "@preact/signals";
import { recall, remember } from "./stored";

/** One of a few `choices`, which this browser remembers. */
export function preference<T>(name: string, usual: T, choices: readonly T[]): Signal<T> {
  const key = `regraft-${name}`;
  const chosen = signal(choices.find((choice) => String(choice) === recall(key)) ?? usual);
  chosen.subscribe((value) => remember(key, value === usual ? undefined : String(value)));
  return chosen;
}
