import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Sentence, sentenceText } from "#wasm";
import { Explanation } from "./Explanation";
import { Frame } from "./Frame";
import { useFit } from "./fit";
import type { Marks } from "./marks";
import { Arc, Form, Links, partAt, Tags, Tokens } from "./Shapes";

interface Props extends Marks {
  sentence: Sentence;
  /** An older tree of the same words. Its arcs that differ are drawn under them. */
  previous?: Sentence;
  /** Draws only the arcs into these words, in the places that they have in the whole tree. */
  built?: readonly number[];
  /** For each word, a few characters to set after its label. */
  notes?: string[];
  /** Smaller, on one line, and scrolled to the first change or hit. */
  compact?: boolean;
  /** Adds a caption that explains the word pointed at, and says this until then. */
  hint?: string;
  /** The word that stays marked when none is pointed at. */
  selected?: number;
  /** Scrolls to the selected word. */
  follow?: boolean;
  /** Hears a click on a word or its arc. */
  onSelect?: (word: number) => void;
  /** Ends the caption of the selected word. */
  action?: ComponentChildren;
}

/** A picture of a sentence's tree. */
export function TreeView(props: Props) {
  const {
    sentence,
    previous,
    built,
    notes,
    compact,
    hint,
    selected,
    follow,
    onSelect,
    action,
    ...marks
  } = props;
  const fit = useFit(sentence, { previous, notes, wrap: !compact });
  const { layout } = fit;
  const text = useMemo(() => sentenceText(sentence), [sentence]);
  const [pointed, setPointed] = useState<number>();
  const active = [pointed, selected].find((word) => word && word <= sentence.words.length);
  const head = active && (built?.includes(active) ?? true) && sentence.words[active - 1]?.head;
  const change = layout.arcs.find((arc) => arc.differs);
  const own = layout.arcs.find((arc) => arc.dependent === selected);
  const hit = layout.words[(marks.found?.arcs[0] ?? marks.found?.words[0] ?? 0) - 1];
  const opening = compact ? (hit?.form.x ?? change?.tipX) : follow ? own?.tipX : undefined;

  function select({ target }: MouseEvent) {
    const word = partAt(target)?.word;
    if (word) onSelect?.(word);
  }

  return (
    <figure class="tree">
      <Frame {...fit} compact={compact} focusable openAt={opening}>
        {/* biome-ignore lint/a11y/useKeyWithClickEvents: whoever passes onSelect offers a control too */}
        <svg
          class="drawing"
          viewBox={`0 0 ${layout.width} ${layout.height}`}
          role="img"
          aria-label={`Dependency tree of: ${text}`}
          data-tone={marks.tone}
          data-comparing={change && true}
          data-selectable={onSelect && true}
          onClick={select}
          onPointerOver={(event) => setPointed(partAt(event.target)?.word ?? active)}
          onPointerLeave={(event) => event.pointerType === "mouse" && setPointed(undefined)}
        >
          {!built && <Links layout={layout} word={active} />}
          {layout.arcs
            .filter((arc) => built?.includes(arc.dependent) ?? true)
            .map((arc) => (
              <Arc
                key={arc.side + arc.dependent}
                shape={arc}
                marks={marks}
                active={arc.dependent === active}
              />
            ))}
          <Tokens layout={layout} />
          {layout.words.map((shape) => (
            <g key={shape.word}>
              <g
                class="word"
                data-word={shape.word}
                data-active={shape.word === active || undefined}
                data-governs={shape.word === head || undefined}
                data-found={marks.found?.words.includes(shape.word) || undefined}
              >
                <Form shape={shape} />
              </g>
              <Tags shape={shape} marks={marks} />
            </g>
          ))}
        </svg>
      </Frame>
      {hint !== undefined && (
        <figcaption class="explanation">
          {active ? <Explanation sentence={sentence} word={active} marks={marks} /> : hint}
          {active && active === selected && action}
        </figcaption>
      )}
    </figure>
  );
}
