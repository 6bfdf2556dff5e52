import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { LayoutOptions, Sentence } from "#wasm";
import { useLayout } from "./layout";

/** A drawing that would have to shrink further than this is wrapped instead. */
const LEAST_SCALE = 0.8;
/** Wrapped rows are set closer, so that a long sentence fits on one screen. */
const ROW_SCALE = 0.86;
const ROW_SIZES = {
  wordSize: 19,
  tagSize: 11.5,
  labelSize: 13,
  wordGap: 9,
  levelHeight: 19,
  margin: 8,
} satisfies LayoutOptions;

interface Wishes {
  previous?: Sentence;
  /** Whether a sentence that is too long breaks into rows. If not, it scrolls. */
  wrap: boolean;
  zoom?: number;
  notes?: string[];
}

/** A tree's geometry for the width of its `Frame`, which takes what this returns. */
export function useFit(sentence: Sentence, { previous, wrap, zoom = 1, notes }: Wishes) {
  const frame = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(Infinity);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element || !wrap) return;
    const measure = () => {
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      // A view that is hidden has no width.
      if (element.clientWidth > 0) setRoom((element.clientWidth * 16) / rem);
    };
    measure();
    const resizes = new ResizeObserver(measure);
    resizes.observe(element);
    return () => resizes.disconnect();
  }, [wrap]);

  const plain = useMemo(() => ({ notes: notes ?? [] }), [notes]);
  const line = useLayout(sentence, previous, plain);
  const tooWide = wrap && line.width * LEAST_SCALE * zoom > room;
  const width = room / (ROW_SCALE * zoom);

  // While the words and the width stay the same, so do the rows.
  const words = sentence.words.map(({ form }) => form).join(" ");
  const last = useMemo(() => ({ rows: [] as number[] }), [words, width]);
  const options = useMemo(
    () => (tooWide ? { ...plain, ...ROW_SIZES, width, rows: last.rows } : plain),
    [tooWide, plain, width, last, sentence],
  );
  const layout = useLayout(sentence, previous, options, !tooWide && line);
  if (layout.arcs.length > 0) last.rows = layout.rows;
  return { frame, layout, fitted: wrap, zoom };
}
