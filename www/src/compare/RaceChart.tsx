import { scaleLinear, scaleLog } from "d3-scale";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Metric } from "#wasm";
import { Plot, plotArea } from "../ui/Plot";
import type { Curve } from "./curves";

interface Props {
  curves: readonly Curve[];
  sizes: readonly number[];
  metric: Metric;
  /** The unadapted model's score. */
  base?: number;
  /** The curve to bring forward. */
  pointed?: string;
}

/** The least that the vertical axis spans, so that noise does not look like a leap. */
const LEAST_SPAN = 6;
/** Chart units in a rem. */
const UNITS = 14.5;

/** Each method's mean score by size, in a band from its worst draw to its best. */
export function RaceChart({ curves, sizes, metric, base, pointed }: Props) {
  const [box, width] = useWidth();
  const area = plotArea(width, Math.min(290, Math.max(220, width / 2.2)));
  const estimates = curves.flatMap(({ rows }) => rows.map((row) => row[metric]));
  const scores = estimates.flatMap(({ low, high }) => [low, high]).concat(base ?? [60, 100]);
  const high = Math.min(100, Math.max(...scores, Math.min(...scores) + LEAST_SPAN));
  const low = Math.max(0, Math.min(...scores, high - LEAST_SPAN) - 0.5);
  const y = scaleLinear([low, high], [area.bottom, area.top]).nice(5);
  const x = scaleLog([sizes[0] ?? 1, sizes.at(-1) ?? 1], [area.left + 16, area.right - 16]);

  return (
    <div ref={box}>
      <Plot
        area={area}
        x={{ scale: x, ticks: sizes }}
        y={{ scale: y, ticks: y.ticks(5), unlabelled: base === undefined }}
        caption="sentences learned"
        aria-label={
          base === undefined
            ? "Learning curves, still empty"
            : "Learning curves. The table below has their figures."
        }
      >
        {base !== undefined && (
          <polyline data-tone="base" points={`${area.left},${y(base)} ${area.right},${y(base)}`} />
        )}
        {curves.toReversed().map(({ name, rows, colour, dashed }) => {
          const trace = (key: "low" | "mean" | "high") =>
            rows.map((row) => `${x(row.size)},${y(row[metric][key])}`);
          return (
            <g
              key={name}
              data-curve={name}
              data-colour={colour}
              data-dashed={dashed}
              data-faded={pointed !== undefined && pointed !== name}
            >
              <polygon points={[...trace("high"), ...trace("low").reverse()].join(" ")} />
              <polyline points={trace("mean").join(" ")} />
              {rows.map(({ size, [metric]: { mean, difference } }) => (
                <circle
                  key={size}
                  cx={x(size)}
                  cy={y(mean)}
                  r={3.75}
                  data-significant={difference?.significant ?? false}
                />
              ))}
            </g>
          );
        })}
      </Plot>
    </div>
  );
}

/** An element's width in chart units, so that the chart's text keeps its size on any screen. */
function useWidth() {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(600);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => {
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      const pixels = box.current?.clientWidth;
      // Resizing the chart inside the callback would make the observer loop.
      if (pixels) requestAnimationFrame(() => setWidth((pixels / rem) * UNITS));
    });
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  return [box, width] as const;
}
