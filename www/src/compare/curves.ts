import type { Course, Report } from "#wasm";

/** How many colours `race.css` has. Curves beyond them are dashed. */
const COLOURS = 6;

/** One entrant's results so far, and how to draw them. */
export interface Curve {
  name: string;
  rows: Report["rows"];
  colour: number;
  dashed: boolean;
}

/** Every size and entrant of a race, including those that have yet to run. */
export function curvesOf({ trials }: Course, { rows }: Report) {
  const names = [...new Set(trials.map(({ entrant }) => entrant))];
  const curves: Curve[] = names.map((name, index) => ({
    name,
    rows: rows.filter(({ entrant }) => entrant === name),
    colour: index % COLOURS,
    dashed: index >= COLOURS,
  }));
  return { curves, sizes: [...new Set(trials.map(({ size }) => size))] };
}
