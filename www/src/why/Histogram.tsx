import type { Differences } from "#wasm";
import { percent } from "../ui/words";
import { Method } from "./parts";

/** The probability that the parser gives to the right arcs. */
export function Histogram({ target, source }: Differences) {
  const series = [
    { name: "This text", tone: "base", bins: target.histogram },
    ...(source ? [{ name: "Familiar text", tone: "given", bins: source.control.histogram }] : []),
  ];
  const tallest = Math.max(...series.flatMap(({ bins }) => bins));
  const step = 100 / target.histogram.length;
  const ends = series.map(
    ({ name, bins }) =>
      `${name}: ${percent(bins[0] ?? 0, 1)} of the right arcs get under ${step}%, and ${percent(bins.at(-1) ?? 0, 1)} over ${100 - step}%.`,
  );
  return (
    <section class="card stack" aria-label="Probability of the right arcs">
      <h2>How far off are its mistakes?</h2>
      <p>
        {target.gold_tags.uas === 100
          ? "Given the right tags, it makes no mistake here."
          : `In ${percent(target.overlooked)} of its mistakes, it gave the right head less than a ${step}% chance.`}
      </p>
      <h3 class="eyebrow">Right arcs, by the chance it gave them</h3>
      <div class="why-histogram" role="img" aria-label={ends.join(" ")}>
        <div class="why-bins">
          {target.histogram.map((_, bin) => (
            <div key={bin}>
              {series.map(({ name, tone, bins }) => (
                <span
                  key={name}
                  data-tone={tone}
                  title={`${name}, ${bin * step}–${(bin + 1) * step}%: ${percent(bins[bin] ?? 0, 1)} of arcs`}
                  style={{ "--height": Math.sqrt((bins[bin] ?? 0) / tallest) }}
                />
              ))}
            </div>
          ))}
        </div>
        <div class="why-axis">
          <span>0%</span>
          <span>50%</span>
          <span>100%</span>
        </div>
      </div>
      <p class="row why-note">
        {series.map(({ name, tone }) => (
          <span key={name} class="why-key" data-tone={tone}>
            {name}
          </span>
        ))}
        <span>(short bars are magnified)</span>
      </p>
      <Method>
        <p>
          An arc's probability is its <em>marginal</em>: the share of all trees that have it, each
          weighted by its score. An arc that the first pass ruled out has 0. {ends.join(" ")}
        </p>
        <p class="why-formula">
          p(arc) = Σ<sub>trees with it</sub> e<sup>score</sup> / Σ<sub>trees</sub> e<sup>score</sup>
        </p>
      </Method>
    </section>
  );
}
