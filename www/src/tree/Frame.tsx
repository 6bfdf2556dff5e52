import type { ComponentChildren, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Layout } from "#wasm";
import "./tree.css";

interface Props {
  layout: Layout;
  /** These three come from `useFit`. */
  frame?: RefObject<HTMLDivElement | null>;
  fitted?: boolean;
  zoom?: number;
  compact?: boolean;
  /** Whether the keyboard can scroll it. Leave this out when its words take the focus. */
  focusable?: boolean;
  /** A place across the drawing to scroll to, instead of opening at word one. */
  openAt?: number;
  children: ComponentChildren;
}

/** Fits a drawing to the width there is, within legible limits; past those, it scrolls. */
export function Frame(props: Props) {
  const own = useRef<HTMLDivElement>(null);
  const { layout, frame = own, fitted, zoom, compact, focusable, openAt, children } = props;
  const [more, setMore] = useState("");

  function findHiddenSides() {
    const outer = frame.current?.getBoundingClientRect();
    const inner = frame.current?.firstElementChild?.getBoundingClientRect();
    if (!outer || !inner) return;
    const left = inner.left < outer.left - 2 ? "left" : "";
    setMore(`${left} ${inner.right > outer.right + 2 ? "right" : ""}`.trim());
  }

  useLayoutEffect(() => {
    const resizes = new ResizeObserver(findHiddenSides);
    for (const element of [frame.current, frame.current?.firstElementChild]) {
      if (element) resizes.observe(element);
    }
    return () => resizes.disconnect();
  }, []);

  useLayoutEffect(() => {
    const element = frame.current;
    if (!element || openAt === undefined) return;
    const { scrollWidth, clientWidth } = element;
    const fromLeft = (openAt / layout.width) * scrollWidth - clientWidth / 2;
    element.scrollLeft = layout.rtl ? fromLeft - (scrollWidth - clientWidth) : fromLeft;
  }, [openAt, layout.width, layout.rtl]);

  return (
    <div
      ref={frame}
      class={compact ? "tree-frame compact" : "tree-frame"}
      // A right-to-left frame opens at its right end, where the first word is.
      dir={layout.rtl ? "rtl" : "ltr"}
      style={{ "--drawing-width": `${layout.width / 16}rem`, "--zoom": zoom }}
      data-fitted={fitted || undefined}
      data-more={more || undefined}
      tabIndex={focusable && more ? 0 : undefined}
      onScroll={findHiddenSides}
    >
      {children}
    </div>
  );
}
