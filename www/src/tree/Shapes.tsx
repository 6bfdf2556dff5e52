import type { ArcShape, Layout, TextBox, WordShape } from "#wasm";
import { isChecked, isDoubtful, type Marks, moveOf } from "./marks";

function Text({ box, kind, note }: { box: TextBox; kind: string; note?: string }) {
  return (
    <text class={kind} x={box.x} y={box.baseline} font-size={box.size}>
      {box.text}
      {note && <tspan class="arc-note">{box.text ? ` ${note}` : note}</tspan>}
    </text>
  );
}

/** A rectangle around a line of text. */
function Plate({ box, kind, width }: { box: TextBox; kind: string; width: number }) {
  const { x, y, height } = box;
  return (
    <rect class={kind} x={x - width / 2} y={y - height / 2} width={width} height={height} rx={6} />
  );
}

interface ArcProps {
  shape: ArcShape;
  marks: Marks;
  active: boolean;
}

/** An arc and its label. One under the words belongs to the old tree. */
export function Arc({ shape, marks, active }: ArcProps) {
  const old = shape.side === "below";
  const checked = !old && isChecked(marks, shape.dependent);
  const { label } = shape;
  const move = old ? undefined : moveOf(marks, shape.dependent);
  return (
    <g
      class="arc"
      data-head={shape.head}
      data-dependent={shape.dependent}
      data-label={label.text}
      data-tone={old ? (marks.lowerTone ?? "base") : checked ? "correction" : marks.tone}
      data-old={old || undefined}
      data-changed={(!old && shape.differs) || undefined}
      data-checked={checked || undefined}
      data-doubtful={(!old && isDoubtful(marks, shape.dependent)) || undefined}
      data-active={active || undefined}
      data-moved={move?.head ? "head" : move?.label ? "label" : undefined}
      data-found={marks.found?.arcs.includes(shape.dependent) || undefined}
    >
      {move?.head && <path class="arc-halo" d={shape.path} />}
      <ArcBody shape={shape} />
    </g>
  );
}

/** An arc's line, arrow and label, to go inside an `.arc` that has a tone. */
export function ArcBody({ shape: { path, arrow, label, note } }: { shape: ArcShape }) {
  return (
    <>
      <path class="arc-line" d={path} />
      <path class="arc-arrow" d={arrow} />
      <g class="arc-label">
        {(label.text || note) && <Plate kind="arc-plate" box={label} width={label.width + 4} />}
        <Text kind="arc-text" box={label} note={note} />
      </g>
    </>
  );
}

/** A word on its plate. */
export function Form({ shape }: { shape: WordShape }) {
  return (
    <>
      <Plate kind="word-plate" box={shape.form} width={shape.width + shape.form.size * 0.45} />
      <Text kind="word-form" box={shape.form} />
    </>
  );
}

/** A word's tag, and under it the old tree's if that differs. */
export function Tags({ shape, marks }: { shape: WordShape; marks?: Marks }) {
  const { word, tag, secondTag, width } = shape;
  const moved = marks && moveOf(marks, word)?.tag;
  return (
    <g
      class="tag"
      data-tag-of={word}
      data-changed={secondTag && true}
      data-moved={moved || undefined}
    >
      {tag && <Plate kind="tag-plate" box={tag} width={width + 8} />}
      {tag && <Text kind="tag-text" box={tag} />}
      {secondTag && <Text kind="tag-text old" box={secondTag} />}
    </g>
  );
}

/** Joins a word to its head and dependents in other rows, whose arcs only name their far ends. */
export function Links({ layout, word }: { layout: Layout; word: number | undefined }) {
  const arcs = layout.arcs.filter(
    ({ far, side, head, dependent }) =>
      far && side === "above" && (dependent === word || head === word),
  );
  const path = ({ head, label }: ArcShape) => {
    const from = layout.words[head - 1] as WordShape;
    const down = from.form.y < label.y;
    const box = (down && from.tag) || from.form;
    const [start, end] = [box.y + (down ? 0.5 : -0.5) * box.height, label.y - label.height / 2];
    const [out, back] = down ? [(start + end) / 2, (start + end) / 2] : [end, end - 30];
    return `M${box.x} ${start}C${box.x} ${out} ${label.x} ${back} ${label.x} ${end}`;
  };
  return (
    <g class="links">
      {arcs.map((arc) => (
        <path key={arc.dependent} d={path(arc)} data-own={arc.dependent === word || undefined} />
      ))}
    </g>
  );
}

/** The brackets under multiword tokens. */
export function Tokens({ layout }: { layout: Layout }) {
  return (
    <>
      {layout.tokens.map((token) => (
        <g key={token.first} class="token" data-token={`${token.first}-${token.last}`}>
          <path d={token.path} />
          <Text kind="token-text" box={token.form} />
        </g>
      ))}
    </>
  );
}

/** The word that an event in a drawing concerns, and which of its parts was hit. */
export function partAt(target: EventTarget | null) {
  const element = (target as Element).closest<SVGElement>("[data-word], [data-tag-of], .arc");
  if (!element) return undefined;
  const { word, tagOf, dependent } = element.dataset;
  const part = word ? "word" : tagOf ? "tag" : "arc";
  return { part, word: Number(word ?? tagOf ?? dependent) } as const;
}
