import type { Layout } from "#wasm";

/** How far a press must move to become a drag, in pixels. */
const SLOP = 6;
/** Within this many pixels of its frame's side, a drag scrolls the drawing. */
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
  const gaps = layout.words.map((word) => Math.abs(word.form.x - x) - word.width / 2);
  return gaps.indexOf(Math.min(...gaps)) + 1;
}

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
    const { left, right } = frame.getBoundingClientRect();
    const past =
      Math.min(0, latest.clientX - left - EDGE) + Math.max(0, latest.clientX - right + EDGE);
    frame.scrollLeft += past / 4;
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
