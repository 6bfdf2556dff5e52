import "./tree.css";

interface Line {
  text: string;
  tone: string;
  /** The kind of arc that it is drawn like, if not a plain one. */
  like?: "correction" | "old" | "doubt";
}

const ITEMS = {
  base: { text: "Base parser", tone: "base" },
  adapted: { text: "Adapted parser", tone: "adapted" },
  correction: { text: "Your correction", tone: "correction", like: "correction" },
  given: { text: "As written in the file", tone: "given" },
  old: { text: "Base parser, where it differs", tone: "base", like: "old" },
  doubt: { text: "In doubt", tone: "given", like: "doubt" },
} satisfies Record<string, Line>;

export type LegendItem = keyof typeof ITEMS | Line;

/** What the lines of a drawing mean: the usual ones by name, others spelled out. */
export function TreeLegend({ items }: { items: readonly LegendItem[] }) {
  const lines = items.map((item): Line => (typeof item === "string" ? ITEMS[item] : item));
  return (
    <ul class="legend" aria-label="Key to the arcs">
      {lines.map(({ text, tone, like }) => (
        <li key={text} class={like && `legend-${like}`} data-tone={tone}>
          {text}
        </li>
      ))}
    </ul>
  );
}
