import "./tree.css";

const ITEMS = {
  base: { text: "Base parser", tone: "base" },
  adapted: { text: "Adapted parser", tone: "adapted" },
  correction: { text: "Your correction", tone: "correction" },
  given: { text: "As written in the file", tone: "given" },
  old: { text: "Base parser, where it differs", tone: "base" },
  doubt: { text: "In doubt", tone: "given" },
};

export type LegendItem = keyof typeof ITEMS;

/** What the lines of a drawing mean. */
export function TreeLegend({ items }: { items: readonly LegendItem[] }) {
  return (
    <ul class="legend" aria-label="Key to the arcs">
      {items.map((item) => (
        <li key={item} class={`legend-${item}`} data-tone={ITEMS[item].tone}>
          {ITEMS[item].text}
        </li>
      ))}
    </ul>
  );
}
