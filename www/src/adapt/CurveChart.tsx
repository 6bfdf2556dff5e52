import { scaleLinear } from "d3-scale";
import { useState } from "preact/hooks";
import type { Point } from "#wasm";
import { count } from "../ui/words";

export type Measure = "las" | "uas";

export const percent = (value: number): string => `${value.toFixed(1)}%`;

const [WIDTH, HEIGHT] = [320, 170];
const PLOT = { left: 36, right: WIDTH - 8, top: 8, bottom: HEIGHT - 36 };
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
    `After ${count(point.learned, "sentence")}: ${percent(point.adapted[measure])}, base ${percent(point.base[measure])}`;

  function onPointerMove(event: PointerEvent) {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const at = x.invert(((event.clientX - box.left) / box.width) * WIDTH);
    setPointed(points.toSorted((a, b) => Math.abs(a.learned - at) - Math.abs(b.learned - at))[0]);
  }

  const marked = points.find(({ learned }) => learned === pointed?.learned);
  return (
    <svg
      class="curve"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={last ? `Learning curve. ${describe(last)}` : "Learning curve, still empty"}
      data-points={points.length}
      onPointerMove={onPointerMove}
      onPointerLeave={() => setPointed(undefined)}
    >
      {y.ticks(3).map((tick) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <line class="grid" x1={PLOT.left} x2={PLOT.right} />
          <text x={PLOT.left - 6} dy="0.35em" text-anchor="end">
            {last && `${tick}%`}
          </text>
        </g>
      ))}
      {x.ticks(5).map((tick) => (
        <text key={tick} x={x(tick)} y={PLOT.bottom + 15} text-anchor="middle">
          {tick}
        </text>
      ))}
      <text
        x={(PLOT.left + PLOT.right) / 2}
        y={HEIGHT - 4}
        text-anchor="middle"
        class={marked && "readout"}
      >
        {marked ? describe(marked) : "sentences approved"}
      </text>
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
          data-tone={point.learned > 0 ? "adapted" : "base"}
          cx={x(point.learned)}
          cy={y(point.adapted[measure])}
          r={point === last ? 4.5 : 2.5}
        />
      ))}
    </svg>
  );
}
