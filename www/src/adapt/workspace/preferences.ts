import { preference } from "../../state/preference";

/** Whether the rest of a tree is parsed again after each correction. */
export const reparsing = preference("reparse", true, [true, false]);
/** Whether the sentence takes the page's whole width, with the other panels under it. */
export const wide = preference("wide", false, [true, false]);
