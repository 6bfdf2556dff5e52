import { scaleLinear } from "d3-scale";
import { useState } from "preact/hooks";
import type { Point } from "#wasm";
import { Plot, plotArea } from "../ui/Plot";
import { count, percent } from "../ui/words";

export type Measure = "las" | "uas";

const PLOT = plotArea(320, 170);
/** The least that the axes span, so that the first points do not look like a leap. */
const LEAST = { sentences: 10, percentagePoints: 10 };
const MOST_DOTS = 30;

/** The two parsers' scores against the number of sentences learned. */
export function CurveChart({ points, measure }: { points: readonly Point[]; measure: Measure }) {
  const [pointed, setPointed] = useState<Point>();
  const last = points.at(-1);
  const scores = points.flatMap(({ base, adapted }) => [base[measure], adapted[measure]]);
  const high = Math.min(100, Math.max(...scores, Math.min(...scores) + LEAST.percentagePoints));
  const low = Math.max(0, Math.min(...scores, high - LEAST.percentagePoints) - 1);
  const x = scaleLinear(
    [0, Math.max(LEAST.sentences, last?.learned ?? 0)],
    [PLOT.left, PLOT.right],
  ).nice(5);
  const y = scaleLinear(last ? [low, high] : [0, 3], [PLOT.bottom, PLOT.top]).nice(3);
  const trace = (side: "base" | "adapted") =>
    points.map((point) => `${x(point.learned)},${y(point[side][measure])}`);
  const describe = (point: Point) =>
    `After ${count(point.learned, "sentence")}: ${percent(point.adapted[measure], 1)}, base ${percent(point.base[measure], 1)}`;

  function onPointerMove(event: PointerEvent) {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const at = x.invert(((event.clientX - box.left) / box.width) * PLOT.width);
    setPointed(points.toSorted((a, b) => Math.abs(a.learned - at) - Math.abs(b.learned - at))[0]);
  }

  const marked = points.find(({ learned }) => learned === pointed?.learned);
  return (
    <Plot
      class="curve"
      area={PLOT}
      x={{ scale: x, ticks: x.ticks(5) }}
      y={{ scale: y, ticks: y.ticks(3), unlabelled: !last }}
      caption="sentences approved"
      readout={marked && describe(marked)}
      aria-label={last ? `Learning curve. ${describe(last)}` : "Learning curve, still empty"}
      data-points={points.length}
      onPointerMove={onPointerMove}
      onPointerLeave={() => setPointed(undefined)}
    >
      {marked && (
        <line
          class="cursor"
          x1={x(marked.learned)}
          x2={x(marked.learned)}
          y1={PLOT.top}
          y2={PLOT.bottom}
        />
      )}
      {last && (
        <>
          <polygon
            class="gap"
            points={[...trace("adapted"), ...trace("base").reverse()].join(" ")}
          />
          <polyline
            data-tone="base"
            points={[...trace("base"), `${PLOT.right},${y(last.base[measure])}`].join(" ")}
          />
          <polyline data-tone="adapted" points={trace("adapted").join(" ")} />
        </>
      )}
      {(points.length > MOST_DOTS ? points.slice(-1) : points).map((point) => (
        <circle
          key={point.learned}
          data-tone={
            point.learned > 0 || point.adapted[measure] !== point.base[measure] ? "adapted" : "base"
          }
          cx={x(point.learned)}
          cy={y(point.adapted[measure])}
          r={point === last ? 4.5 : 2.5}
        />
      ))}
    </Plot>
  );
}
