import { signal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { type Layout, type LayoutOptions, layout, type Sentence } from "#wasm";

/** Sizes in the drawing's own units, of which 16 make a rem. */
const SIZES = {
  wordSize: 22,
  tagSize: 12,
  labelSize: 14,
  wordGap: 20,
  levelHeight: 29,
  margin: 12,
  onlyDifferences: true,
} satisfies LayoutOptions;

/** So many widths are remembered, since each change to a tree measures all its text again. */
const MOST_WIDTHS = 2000;

/** They measure in the fonts of `tree.css`, and are replaced when the serif arrives. */
const rulers = signal(makeRulers());
document.fonts.addEventListener("loadingdone", () => {
  rulers.value = makeRulers();
});

function ruler(font: string) {
  const context = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  context.font = font;
  const widths = new Map<string, number>();
  return {
    widthOf(text: string) {
      const width = widths.get(text) ?? context.measureText(text).width;
      if (widths.size >= MOST_WIDTHS) widths.clear();
      widths.set(text, width);
      return width;
    },
  };
}

function makeRulers() {
  const style = getComputedStyle(document.documentElement);
  return {
    words: ruler(`450 100px ${style.getPropertyValue("--serif")}`),
    labels: ruler(`600 100px ${style.getPropertyValue("--sans")}`),
  };
}

/**
 * The geometry of a tree, with the arcs of `previous` that differ under its words. A `ready` one
 * is returned as it is.
 */
export function useLayout(
  sentence: Sentence,
  previous?: Sentence,
  options?: Partial<LayoutOptions>,
  ready?: Layout | false,
): Layout {
  const { words, labels } = rulers.value;
  return useMemo(
    () => ready || layout(sentence, previous, { ...SIZES, ...options }, words, labels),
    [sentence, previous, options, ready, words, labels],
  );
}
