import type { ComponentChildren } from "preact";
import { wide } from "../workspace/preferences";
import "./bench.css";

/** The Adapt view's layout: the work in hand, with narrower panels `beside` it. */
export function Columns({
  beside,
  children,
}: {
  beside: ComponentChildren;
  children: ComponentChildren;
}) {
  return (
    <div class="bench" data-wide={wide.value || undefined}>
      <div class="bench-column">{children}</div>
      <div class="bench-column">{beside}</div>
    </div>
  );
}
