import { computed, effect, untracked } from "@preact/signals";
import { notify } from "./notices";
import { amend, navigate, PAGE, setting, viewId } from "./route";

const LONGEST_QUOTE = 40;

/** How a value is written in an address. `read` gives `undefined` for what it refuses. */
export interface Notation<T> {
  read: (text: string) => T | undefined;
  write: (value: T) => string;
}

/** A value that lives in the address. Assigning to it leaves no step in the history. */
export interface Linked<T> {
  value: T;
  peek: () => T;
  /** Sets it and shows its view, in a step that Back undoes. */
  go: (value: T) => void;
}

/** One of a view's settings. A value that is refused is reported, and gives way to `usual`. */
export function linked<T, U = T>(
  view: string,
  name: string,
  { read, write }: Notation<T>,
  usual: U,
): Linked<T | U> {
  const text = computed(() => setting(view, name));
  const given = computed(() => (text.value === undefined ? undefined : read(text.value)));
  const current = computed(() => given.value ?? usual);
  const change = (value: T | U) => ({ [name]: value === usual ? undefined : write(value as T) });

  effect(() => {
    const refused = given.value === undefined ? text.value : undefined;
    if (refused === undefined) return;
    const quote = refused.length > LONGEST_QUOTE ? `${refused.slice(0, LONGEST_QUOTE)}…` : refused;
    untracked(() => {
      notify({
        kind: "warning",
        text: `The link’s ${name}, “${quote}”, is not valid here, so it was ignored.`,
      });
      amend(view, { [name]: undefined });
    });
  });

  return {
    get value() {
      return current.value;
    },
    set value(next) {
      amend(view, change(next));
    },
    peek: () => current.peek(),
    go: (next) => navigate(view === PAGE ? viewId.peek() : view, change(next)),
  };
}

export const flag: Notation<boolean> = {
  read: (text) => (text === "0" ? false : ["", "1", "true"].includes(text) || undefined),
  write: (on) => (on ? "1" : "0"),
};

export const anyText: Notation<string> = { read: (text) => text, write: (text) => text };

export function wholeNumber(least: number, most: number): Notation<number> {
  const fits = (number: number) => (least <= number && number <= most ? number : undefined);
  return { read: (text) => (/^\d+$/.test(text) ? fits(Number(text)) : undefined), write: String };
}

export const seed = wholeNumber(0, 2 ** 32 - 1);

/** One of `options`, written as its name. */
export function oneOf<T>(options: readonly T[], nameOf: (one: T) => string = String): Notation<T> {
  return { read: (text) => options.find((one) => nameOf(one) === text), write: nameOf };
}

/** Any number of values, parted by commas. */
export function listOf<T>({ read, write }: Notation<T>): Notation<T[]> {
  return {
    read(text) {
      const values = [...new Set(text.split(",").filter(Boolean))].map(read);
      return values.includes(undefined) ? undefined : (values as T[]);
    },
    write: (values) => values.map(write).join(","),
  };
}
