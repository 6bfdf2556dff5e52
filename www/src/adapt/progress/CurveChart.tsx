import { scaleLinear } from "d3-scale";
import { useState } from "preact/hooks";
import type { Lead, Point } from "#wasm";
import { Plot, plotArea } from "../../ui/Plot";
import { count, signed } from "../../ui/words";

export type Measure = "las" | "uas";

const PLOT = plotArea(320, 170);
/** The least that the axes span, so that the first points do not look like a leap. */
const LEAST = { sentences: 10, below: -2, above: 6 };
const MOST_DOTS = 30;

type Dot = Lead & { learned: number };

const describe = ({ learned, points, margin }: Dot) =>
  `After ${count(learned, "sentence")}: ${signed(points, 1)} ± ${margin.toFixed(1)} points`;

/** The adapted parser's gain over the base, in a band of doubt, against the sentences learned. */
export function CurveChart({ points, measure }: { points: readonly Point[]; measure: Measure }) {
  const [pointed, setPointed] = useState<number>();
  const dots = points.flatMap(({ learned, gain }) => (gain ? { learned, ...gain[measure] } : []));
  const last = dots.at(-1);
  const edge = (side: number) => dots.map((dot) => dot.points + side * dot.margin);
  const x = scaleLinear(
    [0, Math.max(LEAST.sentences, points.at(-1)?.learned ?? 0)],
    [PLOT.left, PLOT.right],
  ).nice(5);
  const y = scaleLinear(
    [Math.min(LEAST.below, ...edge(-1)), Math.max(LEAST.above, ...edge(1))],
    [PLOT.bottom, PLOT.top],
  ).nice(4);
  const trace = (side: number) =>
    dots.map((dot) => `${x(dot.learned)},${y(dot.points + side * dot.margin)}`);

  function onPointerMove(event: PointerEvent) {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const at = x.invert(((event.clientX - box.left) / box.width) * PLOT.width);
    const nearest = dots.toSorted((a, b) => Math.abs(a.learned - at) - Math.abs(b.learned - at));
    setPointed(nearest[0]?.learned);
  }

  const marked = dots.find(({ learned }) => learned === pointed);
  const upright = (kind: string, { learned }: Dot, from: number, to: number) => (
    <line class={kind} x1={x(learned)} x2={x(learned)} y1={from} y2={to} />
  );
  return (
    <Plot
      class="curve"
      area={PLOT}
      x={{ scale: x, ticks: x.ticks(5) }}
      y={{ scale: y, ticks: y.ticks(4), unlabelled: !last, write: (tick) => signed(tick, 0) }}
      caption="gain over the base, by sentences approved"
      readout={marked && describe(marked)}
      aria-label={
        last ? `Gain over the base. ${describe(last)}` : "Gain over the base, still empty"
      }
      data-points={dots.length}
      onPointerMove={onPointerMove}
      onPointerLeave={() => setPointed(undefined)}
    >
      {marked && upright("cursor", marked, PLOT.top, PLOT.bottom)}
      <polyline data-tone="base" points={`${PLOT.left},${y(0)} ${PLOT.right},${y(0)}`} />
      {last && (
        <>
          <polygon class="band" points={[...trace(1), ...trace(-1).reverse()].join(" ")} />
          {upright("whisker", last, y(last.points - last.margin), y(last.points + last.margin))}
          <polyline data-tone="adapted" points={trace(0).join(" ")} />
        </>
      )}
      {(dots.length > MOST_DOTS ? dots.slice(-1) : dots).map((dot) => (
        <circle
          key={dot.learned}
          data-tone={dot.learned > 0 || dot.points !== 0 ? "adapted" : "base"}
          cx={x(dot.learned)}
          cy={y(dot.points)}
          r={dot === last ? 4.5 : 2.5}
        />
      ))}
    </Plot>
  );
}
