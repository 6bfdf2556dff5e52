import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Layout, Sentence, TextBox } from "#wasm";
import { Frame } from "../tree/Frame";
import { useFit } from "../tree/fit";
import { isChecked, isDoubtful, type Marks, moveOf } from "../tree/marks";
import { Arc, Form, Links, partAt, Tags, Tokens } from "../tree/Shapes";
import { headName } from "../tree/WordTable";
import { followDrag } from "./drag";
import { destination } from "./moving";
import { wrapping, zoom } from "./preferences";

interface Props {
  sentence: Sentence;
  marks: Marks;
  /** The words that break a rule. */
  warned: readonly number[];
  /** The word that the keyboard is on. */
  cursor: number;
  /** The word that has been picked up and waits for its head. */
  held: number | undefined;
  onCursor: (word: number) => void;
  onHold: (word: number | undefined) => void;
  onAttach: (word: number, head: number) => void;
  onAsk: (question: "tag" | "label", word: number) => void;
}

/** The drawing, as something to point at: it turns clicks, drags and arrow keys into intentions. */
export function EditableTree({
  sentence,
  marks,
  warned,
  cursor,
  held,
  onCursor,
  onHold,
  onAttach,
  onAsk,
}: Props) {
  const fit = useFit(sentence, { wrap: wrapping.value, zoom: zoom.value });
  const { layout } = fit;
  const svg = useRef<SVGSVGElement>(null);
  const [pointed, setPointed] = useState<number>();
  // A drag outlives the render that began it.
  const attach = useRef(onAttach);
  attach.current = onAttach;
  const chosen = held ?? cursor;
  const target = held && (pointed ?? cursor);

  useLayoutEffect(() => {
    const word = svg.current?.querySelector<SVGElement>(`[data-word="${cursor}"]`);
    if (!word || !svg.current) return;
    if (svg.current.contains(document.activeElement)) word.focus({ preventScroll: true });
    // Measuring lays the tree out, which for a long one is work enough for a task of its own.
    const frame = requestAnimationFrame(() => svg.current && showCursor(svg.current, word, cursor));
    return () => cancelAnimationFrame(frame);
  }, [cursor, sentence]);

  function press(word: number) {
    if (held === undefined) {
      onCursor(word);
      onHold(word);
    } else drop(held, word);
  }

  function drop(word: number, head: number | undefined) {
    setPointed(undefined);
    onHold(undefined);
    onCursor(word);
    if (head !== undefined && head !== word) attach.current(word, head);
  }

  function onClick(event: MouseEvent) {
    const hit = partAt(event.target);
    if (!hit) onHold(undefined);
    else if (hit.part === "word" || (held && hit.part === "tag")) press(hit.word);
    else onAsk(hit.part === "tag" ? "tag" : "label", hit.word);
  }

  function onPointerDown(event: PointerEvent) {
    const hit = partAt(event.target);
    // A finger that moves is scrolling, so touch uses two taps.
    if (hit?.part !== "word" || event.button !== 0 || event.pointerType === "touch") return;
    if (!svg.current) return;
    followDrag(event, svg.current, layout, {
      over(word) {
        onCursor(hit.word);
        onHold(hit.word);
        setPointed(word);
      },
      drop: (head) => drop(hit.word, head),
    });
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = destination(event, cursor, sentence, marks, layout);
    if (next !== undefined) {
      setPointed(undefined);
      onCursor(next);
    } else if (event.key === "Enter" || event.key === " ") press(cursor);
    else return;
    event.preventDefault();
  }

  return (
    <Frame {...fit}>
      <svg
        ref={svg}
        class="drawing editable"
        viewBox={`0 0 ${layout.width} ${layout.height}`}
        role="toolbar"
        aria-label="Words of the tree"
        data-tone={marks.tone}
        data-holding={held}
        onClick={onClick}
        onKeyDown={onKeyDown}
        onPointerDown={onPointerDown}
        onPointerMove={(event) => event.buttons === 0 && setPointed(held && wordAt(event))}
      >
        <Links layout={layout} word={chosen} />
        {layout.arcs.map((arc) => (
          <Arc key={arc.dependent} shape={arc} marks={marks} active={arc.dependent === chosen} />
        ))}
        <Tokens layout={layout} />
        {layout.words.map((shape) => (
          <g key={shape.word}>
            {/* biome-ignore lint/a11y/useSemanticElements: SVG has no button element */}
            <g
              class="word"
              role="button"
              tabindex={shape.word === cursor ? 0 : -1}
              aria-label={describe(sentence, shape.word, marks)}
              aria-pressed={shape.word === held}
              onFocus={() => onCursor(shape.word)}
              data-word={shape.word}
              data-active={shape.word === chosen || undefined}
              data-governs={shape.word === sentence.words[chosen - 1]?.head || undefined}
              data-found={marks.found?.words.includes(shape.word) || undefined}
              data-warned={warned.includes(shape.word) || undefined}
              data-target={(shape.word === target && target !== held) || undefined}
            >
              <Form shape={shape} />
              {warned.includes(shape.word) && <Squiggle box={shape.form} />}
            </g>
            <Tags shape={shape} marks={marks} />
          </g>
        ))}
        {held && target && target !== held && <Preview layout={layout} word={held} head={target} />}
      </svg>
    </Frame>
  );
}

function wordAt(event: PointerEvent) {
  const hit = partAt(event.target);
  return hit?.part === "arc" ? undefined : hit?.word;
}

/** A wavy line under a word. */
function Squiggle({ box: { x, width, baseline } }: { box: TextBox }) {
  const waves = Math.max(3, Math.round(width / 4));
  const path = `M${x - 2 * waves} ${baseline + 5}q2 -3 4 0${"t4 0".repeat(waves - 1)}`;
  return <path class="squiggle" d={path} />;
}

/** The arc that a drop would make. */
function Preview({ layout, word, head }: { layout: Layout; word: number; head: number }) {
  const [to, from] = [word, head].map((number) => layout.words[number - 1]?.form);
  if (!to || !from) return null;
  const [start, y] = [from.y - from.height / 2, to.y - to.height / 2];
  const above = (at: number) => Math.max(0, at - 44 - Math.abs(to.x - from.x) / 6);
  return (
    <g class="preview">
      <path
        d={`M${from.x} ${start}C${from.x} ${above(start)} ${to.x} ${above(y)} ${to.x} ${y - 9}`}
      />
      <path class="preview-arrow" d={`M${to.x} ${y}l-6 -11h12z`} />
    </g>
  );
}

function describe(sentence: Sentence, word: number, marks: Marks) {
  const { form, upos, head, deprel } = sentence.words[word - 1] ?? {};
  const state = isChecked(marks, word) ? "checked" : isDoubtful(marks, word) && "in doubt";
  const moved = moveOf(marks, word) && "changed by the parser";
  return [`${word} ${form}`, upos, deprel, `head ${headName(sentence, head)}`, state, moved]
    .filter(Boolean)
    .join(", ");
}

function showCursor(svg: SVGSVGElement, word: SVGElement, cursor: number) {
  // Scrolling in the middle of a click would take the word from under the pointer.
  if (!word.matches(":hover")) reveal(word, svg.parentElement as HTMLElement);
  if (!word.matches(":focus-visible")) return;
  const label = svg.querySelector(`[data-dependent="${cursor}"] .arc-label`);
  for (const part of [label, word.parentElement]) part?.scrollIntoView({ block: "nearest" });
}

/** Scrolls the frame, and never the page, until the word is in view. */
function reveal(word: Element, frame: HTMLElement) {
  const inner = word.getBoundingClientRect();
  const outer = frame.getBoundingClientRect();
  if (inner.left >= outer.left && inner.right <= outer.right) return;
  frame.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
}
