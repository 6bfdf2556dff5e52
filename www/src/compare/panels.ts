import type { View } from "../ui/ViewHost";

/** The Compare view's tabs, in order. Each loads when first opened. */
export const panels: readonly [View, ...View[]] = [
  { id: "methods", title: "Methods", load: () => import("./RacePanel") },
  { id: "sensitivity", title: "Sensitivity", load: () => import("./sensitivity/SensitivityPanel") },
  { id: "schemes", title: "Two schemes", load: () => import("./joint/JointPanel") },
];
