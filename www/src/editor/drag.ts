import type { Layout } from "#wasm";
import { nearestInRow } from "./moving";

/** How far a press must move to become a drag, in pixels. */
const SLOP = 6;
/** Within this many pixels of its frame's side or the window's edge, a drag scrolls. */
const EDGE = 48;

interface Listener {
  /** The word under the pointer has changed; `undefined` when it is off the drawing. */
  over: (word: number | undefined) => void;
  drop: (word: number | undefined) => void;
}

/** The word whose column is nearest to the pointer, if that is over the drawing's frame. */
function wordUnder(svg: SVGSVGElement, layout: Layout, { clientX, clientY }: PointerEvent) {
  const { left, top, bottom, width } = svg.getBoundingClientRect();
  if (clientY < top - EDGE || clientY > bottom + EDGE) return undefined;
  const x = ((clientX - left) / width) * layout.width;
  const y = ((clientY - top) / width) * layout.width;
  // A row's arcs are above its words, so it reaches down to just under their tags.
  const ends = layout.rows.map((first) => {
    const { y = 0, height = 0 } = layout.words[first - 1]?.form ?? {};
    return y + 1.5 * height;
  });
  return nearestInRow(layout, ends.slice(0, -1).filter((end) => end < y).length, x);
}

/** How far a place is into the margin at either end of a range; negative at its start. */
const past = (at: number, start: number, end: number) =>
  Math.min(0, at - start - EDGE) + Math.max(0, at - end + EDGE);

/** Follows a press on a word. One that never moves is left to become a click. */
export function followDrag(
  press: PointerEvent,
  svg: SVGSVGElement,
  layout: Layout,
  listener: Listener,
) {
  const frame = svg.parentElement as HTMLElement;
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let latest: PointerEvent | undefined;

  function eachFrame() {
    if (!latest || listening.signal.aborted) return;
    const { left, right, top, bottom } = frame.getBoundingClientRect();
    frame.scrollLeft += past(latest.clientX, left, right) / 4;
    const down = past(latest.clientY, 0, innerHeight - EDGE);
    if (down < 0 ? top < 0 : bottom > innerHeight - 2 * EDGE) scrollBy(0, down / 4);
    listener.over(wordUnder(svg, layout, latest));
    requestAnimationFrame(eachFrame);
  }

  function move(event: PointerEvent) {
    if (!latest) {
      if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < SLOP) return;
      requestAnimationFrame(eachFrame);
    }
    latest = event;
  }

  function end(word: number | undefined) {
    listening.abort();
    if (latest) listener.drop(word);
  }

  addEventListener("pointermove", move, options);
  addEventListener("pointerup", (event) => end(wordUnder(svg, layout, event)), options);
  addEventListener("pointercancel", () => end(undefined), options);
  addEventListener("keydown", (event) => event.key === "Escape" && end(undefined), options);
}
