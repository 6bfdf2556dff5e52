import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import "./popover.css";

const MARGIN = 8;
const USEFUL_HEIGHT = 250;

interface Props {
  /** What it opens beside. A press on this element does not count as a press outside. */
  anchor: Element;
  onClose: () => void;
  children: ComponentChildren;
}

/** A panel above the page. Escape or a press outside closes it, and the focus goes back. */
export function Popover({ anchor, onClose, children }: Props) {
  const panel = useRef<HTMLDivElement>(null);
  const close = useRef(onClose);
  close.current = onClose;

  useLayoutEffect(() => {
    const element = panel.current;
    if (!element) return;
    const opener = document.activeElement;
    const follow = () => place(element, anchor);
    element.showPopover();
    follow();
    element.querySelector<HTMLElement>("input, button:enabled")?.focus({ preventScroll: true });

    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const closeIfOutside = ({ target }: Event) => {
      if (!element.contains(target as Node) && !anchor.contains(target as Node)) close.current();
    };
    addEventListener("pointerdown", closeIfOutside, options);
    addEventListener("focusin", closeIfOutside, options);
    addEventListener("scroll", follow, options);
    addEventListener("resize", follow, options);
    const resizes = new ResizeObserver(follow);
    resizes.observe(element);
    return () => {
      listening.abort();
      resizes.disconnect();
      const focused = document.activeElement;
      if (element.contains(focused) || focused === document.body) {
        (opener as HTMLElement | null)?.focus({ preventScroll: true });
      }
    };
  }, [anchor]);

  function onKeyDown(event: KeyboardEvent) {
    // Keys typed in here are not the page's shortcuts.
    event.stopPropagation();
    if (event.key === "Escape") onClose();
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears keys from the controls inside
    <div ref={panel} class="popover" popover="manual" onKeyDown={onKeyDown}>
      {children}
    </div>
  );
}

/** Below the anchor, shortened if need be, unless there is little room there and more above. */
function place(panel: HTMLElement, anchor: Element) {
  const { left, right, top, bottom } = anchor.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const room = { above: top - 2 * MARGIN, below: clientHeight - bottom - 2 * MARGIN };
  const goesAbove = room.below < USEFUL_HEIGHT && room.above > room.below;
  panel.style.maxHeight = `${Math.max(USEFUL_HEIGHT, goesAbove ? room.above : room.below)}px`;

  const { offsetWidth: width, offsetHeight: height } = panel;
  const x = left + width + MARGIN <= clientWidth ? left : right - width;
  const y = goesAbove && height > room.below ? top - height - MARGIN : bottom + MARGIN;
  panel.style.left = `${Math.max(MARGIN, Math.min(x, clientWidth - width - MARGIN))}px`;
  panel.style.top = `${Math.max(MARGIN, Math.min(y, clientHeight - height - MARGIN))}px`;
}
