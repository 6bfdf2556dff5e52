import type { ComponentChildren, SVGAttributes } from "preact";
import "./plot.css";

/** A chart's size, and the edges of the room inside its axes. */
export function plotArea(width: number, height: number) {
  return { width, height, left: 36, right: width - 8, top: 8, bottom: height - 36 };
}

interface Axis {
  scale: (value: number) => number;
  ticks: readonly number[];
}

interface Props extends Omit<SVGAttributes<SVGSVGElement>, "x" | "y"> {
  area: ReturnType<typeof plotArea>;
  /** Sentences. */
  x: Axis;
  /** Percentages, unless it has a way to `write` them. With nothing to plot, it can go `unlabelled`. */
  y: Axis & { unlabelled?: boolean; write?: (tick: number) => string };
  /** Names the horizontal axis. */
  caption: string;
  /** Takes the caption's place, to describe what is pointed at. */
  readout?: string;
  children: ComponentChildren;
}

/** The axes of a learning curve. Lines and dots inside it paint with `--tone`. */
export function Plot({ area, x, y, caption, readout, children, ...rest }: Props) {
  return (
    // biome-ignore lint/a11y/noSvgWithoutTitle: the caller gives an aria-label
    <svg viewBox={`0 0 ${area.width} ${area.height}`} role="img" data-plot {...rest}>
      {y.ticks.map((tick) => (
        <g key={tick} transform={`translate(0 ${y.scale(tick)})`}>
          <line class="grid" x1={area.left} x2={area.right} />
          <text x={area.left - 6} dy="0.35em" text-anchor="end">
            {!y.unlabelled && (y.write?.(tick) ?? `${tick}%`)}
          </text>
        </g>
      ))}
      {x.ticks.map((tick) => (
        <text key={tick} x={x.scale(tick)} y={area.bottom + 15} text-anchor="middle">
          {tick}
        </text>
      ))}
      <text
        x={(area.left + area.right) / 2}
        y={area.height - 4}
        text-anchor="middle"
        class={readout && "readout"}
      >
        {readout ?? caption}
      </text>
      {children}
    </svg>
  );
}
