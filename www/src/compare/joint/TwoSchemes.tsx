import { type Sentence, sentenceText } from "#wasm";
import { Frame } from "../../tree/Frame";
import { useLayout } from "../../tree/layout";
import { ArcBody, Form, Tokens } from "../../tree/Shapes";

export type Pair = readonly [Sentence, Sentence];

interface Props {
  trees: Pair;
  /** The same parsers' trees before they heard each other. */
  alone: Pair;
}

const BOTH_TREES = { onlyDifferences: false, tags: false };

/** The head of word number `word`. */
export const headOf = (tree: Sentence, word: number) => tree.words[word - 1]?.head;

/** One sentence, with one scheme's tree above the words and the other's below. */
export function TwoSchemes({ trees: [upper, lower], alone }: Props) {
  const layout = useLayout(upper, lower, BOTH_TREES);
  const arcs = layout.arcs.map((shape) => {
    const moved = shape.head !== headOf(alone[shape.side === "below" ? 1 : 0], shape.dependent);
    return {
      shape,
      moved,
      shared: headOf(upper, shape.dependent) === headOf(lower, shape.dependent),
    };
  });
  return (
    <Frame layout={layout} focusable openAt={arcs.find((arc) => arc.moved)?.shape.tipX}>
      <svg
        class="drawing"
        viewBox={`0 0 ${layout.width} ${layout.height}`}
        role="img"
        aria-label={`Two dependency trees of: ${sentenceText(upper)}`}
      >
        {arcs.map(({ shape, moved, shared }) => (
          <g
            key={shape.side + shape.dependent}
            class="arc"
            data-head={shape.head}
            data-dependent={shape.dependent}
            data-label={shape.label.text}
            data-side={shape.side}
            data-tone={moved ? "adapted" : shared ? "given" : "base"}
            data-changed={moved || undefined}
            data-shared={shared || undefined}
          >
            <ArcBody shape={shape} />
          </g>
        ))}
        <Tokens layout={layout} />
        {layout.words.map((shape) => (
          <Form key={shape.word} shape={shape} />
        ))}
      </svg>
    </Frame>
  );
}
