// How the user likes to see trees. These outlast a reload.

import { preference } from "../state/preference";

const ZOOMS = [0.7, 0.85, 1, 1.2, 1.45, 1.75];

export const zoom = preference("zoom", 1, ZOOMS);
export const wrapping = preference("wrap", true, [true, false]);
export const detailsShown = preference("details", false, [true, false]);

/** The next size up or down, if there is one. */
export const nextZoom = (way: 1 | -1): number | undefined => ZOOMS[ZOOMS.indexOf(zoom.value) + way];

export function stepZoom(way: 1 | -1): void {
  zoom.value = nextZoom(way) ?? zoom.value;
}
