import type { ArcShape, Layout, TextBox, WordShape } from "#wasm";
import { SIZES } from "./layout";
import { isChecked, isDoubtful, type Marks } from "./marks";

function Text({ box, size, kind }: { box: TextBox; size: number; kind: string }) {
  return (
    <text class={kind} x={box.x} y={box.baseline} font-size={size}>
      {box.text}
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
    >
      <ArcBody shape={shape} />
    </g>
  );
}

/** An arc's line, arrow and label, to go inside an `.arc` that has a tone. */
export function ArcBody({ shape: { path, arrow, label } }: { shape: ArcShape }) {
  return (
    <>
      <path class="arc-line" d={path} />
      <path class="arc-arrow" d={arrow} />
      <g class="arc-label">
        <Plate kind="arc-plate" box={label} width={label.width + 4} />
        <Text kind="arc-text" box={label} size={SIZES.labelSize} />
      </g>
    </>
  );
}

/** A word on its plate. */
export function Form({ shape }: { shape: WordShape }) {
  return (
    <>
      <Plate kind="word-plate" box={shape.form} width={shape.width + SIZES.wordGap * 0.6} />
      <Text kind="word-form" box={shape.form} size={SIZES.wordSize} />
    </>
  );
}

/** A word's tag, and under it the old tree's if that differs. */
export function Tags({ shape: { word, tag, secondTag, width } }: { shape: WordShape }) {
  return (
    <g class="tag" data-tag-of={word} data-changed={secondTag && true}>
      {tag && <Plate kind="tag-plate" box={tag} width={width + 8} />}
      {tag && <Text kind="tag-text" box={tag} size={SIZES.tagSize} />}
      {secondTag && <Text kind="tag-text old" box={secondTag} size={SIZES.tagSize} />}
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
          <Text kind="token-text" box={token.form} size={SIZES.tagSize} />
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
