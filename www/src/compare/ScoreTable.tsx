import type { Estimate, Metric } from "#wasm";
import { titleOf } from "../engine/methods";
import type { Curve } from "./curves";

interface Props {
  curves: readonly Curve[];
  sizes: readonly number[];
  metric: Metric;
  base: number;
  onPoint: (name: string | undefined) => void;
}

/** The chart's legend and its figures. */
export function ScoreTable({ curves, sizes, metric, base, onPoint }: Props) {
  const at = ({ rows }: Curve, size: number) => rows.find((row) => row.size === size)?.[metric];
  const best = (size: number) => Math.max(...curves.map((curve) => at(curve, size)?.mean ?? 0));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, also by keyboard
    <section class="race-scores" aria-label="Scores" tabIndex={0}>
      <table onPointerLeave={() => onPoint(undefined)}>
        <thead>
          <tr>
            <th scope="col">Sentences</th>
            {sizes.map((size) => (
              <th key={size} scope="col">
                {size}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {curves.map((curve) => (
            <tr key={curve.name} onPointerEnter={() => onPoint(curve.name)}>
              <th scope="row" data-colour={curve.colour} data-dashed={curve.dashed}>
                {titleOf(curve.name)}
              </th>
              {sizes.map((size) => (
                <Cell key={size} estimate={at(curve, size)} best={best(size)} />
              ))}
            </tr>
          ))}
          <tr onPointerEnter={() => onPoint(undefined)}>
            <th scope="row" data-tone="base" data-dashed="true">
              Not adapted
            </th>
            {sizes.map((size) => (
              <Cell key={size} estimate={{ mean: base }} />
            ))}
          </tr>
        </tbody>
      </table>
    </section>
  );
}

function Cell({ estimate, best }: { estimate?: Partial<Estimate>; best?: number }) {
  const { mean, low, high, difference } = estimate ?? {};
  const detail =
    difference &&
    `Draws from ${low?.toFixed(1)} to ${high?.toFixed(1)}; p = ${difference.p.toFixed(4)}`;
  return (
    <td title={detail} data-best={mean !== undefined && mean === best}>
      {mean?.toFixed(1) ?? "–"}
      <span class="star">{difference?.significant && "*"}</span>
    </td>
  );
}
