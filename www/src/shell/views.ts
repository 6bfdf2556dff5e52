import ParseView from "../parse/ParseView";
import { notify } from "../state/notices";
import { addressOf, viewId } from "../state/route";
import type { View } from "../ui/ViewHost";

/** The tabs, in order. The first is bundled with the shell; the others load when first opened. */
export const views: readonly [View, ...View[]] = [
  { id: "parse", title: "Parse", load: async () => ({ default: ParseView }) },
  { id: "adapt", title: "Adapt", load: () => import("../adapt/AdaptView") },
  { id: "why", title: "Why", load: () => import("../why/WhyView") },
  { id: "compare", title: "Compare", load: () => import("../compare/CompareView") },
  { id: "learn", title: "Learn", load: () => import("../learn/LearnView") },
];

/** The view that the address names, or else the first. */
export function currentView(): View {
  return views.find(({ id }) => id === viewId.value) ?? views[0];
}

viewId.subscribe((id) => {
  if (views.some((view) => view.id === id)) return;
  notify({ kind: "warning", text: "The link names a view that this page does not have." });
  location.replace(addressOf(views[0].id));
});
