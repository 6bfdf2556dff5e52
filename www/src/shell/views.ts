import type { ComponentType } from "preact";
import ParseView from "../parse/ParseView";
import { route } from "./route";

export interface View {
  /** Its name in the address: `#adapt`. */
  id: string;
  title: string;
  load: () => Promise<{ default: ComponentType }>;
}

/** The tabs, in order. The first is bundled with the shell; the others load when first opened. */
export const views: readonly [View, ...View[]] = [
  { id: "parse", title: "Parse", load: async () => ({ default: ParseView }) },
  { id: "adapt", title: "Adapt", load: () => import("../adapt/AdaptView") },
  { id: "why", title: "Why", load: () => import("../why/WhyView") },
  { id: "compare", title: "Compare", load: () => import("../compare/CompareView") },
];

/** The view that the address names, or else the first. */
export function currentView(): View {
  return views.find(({ id }) => id === route.value.view) ?? views[0];
}
