import { scaleLinear } from "d3-scale";
import { useId, useState } from "preact/hooks";
import type { Variation } from "#wasm";
import { Segmented } from "../../ui/Segmented";
import { signed } from "../../ui/words";
import type { Measured } from "./measure";

const WEIGHINGS = [
  { value: "weighted", label: "Weighted by size" },
  { value: "unweighted", label: "Unweighted" },
] as const;

function ends({ influence, spread = 0 }: Variation): [number, number] {
  return [influence - spread, influence + spread];
}

/** Each parser's mean change and spread, then one parser's change on every domain, on one scale. */
export function SensitivityChart({ parsers, method }: { parsers: Measured[]; method: string }) {
  const [weighing, setWeighing] = useState<(typeof WEIGHINGS)[number]["value"]>("weighted");
  const [chosen, setChosen] = useState(0);
  const group = useId();
  const rows = parsers.map(({ name, sensitivity }) => ({
    name,
    ...sensitivity,
    variation: sensitivity[weighing] ?? sensitivity.weighted,
  }));
  const values = rows.flatMap(({ domains, variation }) => [
    ...ends(variation),
    ...domains.map((domain) => domain.change),
  ]);
  const x = scaleLinear([Math.min(-1, ...values), Math.max(1, ...values)], [0, 100]);
  const span = (from: number, to: number) => ({
    left: `${x(Math.min(from, to))}%`,
    width: `${Math.abs(x(to) - x(from))}%`,
  });
  const axis = (
    <th scope="col" class="sensitivity-plot">
      <span class="visually-hidden">Chart</span>
      <div aria-hidden="true">
        {x.ticks(4).map((tick) => (
          <span key={tick} class="tick" style={{ left: `${x(tick)}%` }}>
            {tick === 0 ? "0" : signed(tick, 1).replace(".0", "")}
          </span>
        ))}
      </div>
    </th>
  );
  const shown = rows[chosen];

  return (
    <div class="card stack sensitivity" style={{ "--zero": `${x(0)}%` }}>
      <div class="row">
        <Segmented label="Average" options={WEIGHINGS} value={weighing} onChange={setWeighing} />
      </div>
      <table>
        <caption>Mean change ± spread, from each parser’s score at home</caption>
        <thead>
          <tr>
            <th scope="col">Parser</th>
            <th scope="col">At home</th>
            {axis}
            <th scope="col">Change</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, baseline, variation }, index) => (
            <tr key={index} data-tone={index === chosen ? "base" : "given"}>
              <th scope="row">
                <label>
                  <input
                    type="radio"
                    name={group}
                    checked={index === chosen}
                    onChange={() => setChosen(index)}
                  />
                  {name}
                </label>
              </th>
              <td>{baseline.toFixed(1)}</td>
              <td class="sensitivity-plot">
                <div>
                  <span class="range" style={span(...ends(variation))} />
                  <span class="mean" style={{ left: `${x(variation.influence)}%` }} />
                </div>
              </td>
              <td>
                {signed(variation.influence, 1)}
                {variation.spread !== undefined && ` ± ${variation.spread.toFixed(1)}`}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {shown && (
        <table data-tone="base">
          <caption>Domain by domain: {shown.name}</caption>
          <thead>
            <tr>
              <th scope="col">Domain</th>
              <th scope="col">Words</th>
              {axis}
              <th scope="col">Change</th>
            </tr>
          </thead>
          <tbody>
            {shown.domains
              .toSorted((a, b) => b.change - a.change)
              .map(({ name, words, change }) => (
                <tr key={name}>
                  <th scope="row">{name}</th>
                  <td>{words.toLocaleString("en")}</td>
                  <td class="sensitivity-plot">
                    <div>
                      <span class="change" style={span(0, change)} />
                    </div>
                  </td>
                  <td>{signed(change, 1)}</td>
                </tr>
              ))}
          </tbody>
        </table>
      )}
      <p class="muted">{method}</p>
    </div>
  );
}
