import { useEffect, useRef, useState } from "preact/hooks";
import type { Lap, Metric } from "#wasm";
import { titleOf } from "../engine/methods";
import { Callout } from "../ui/Callout";
import { download } from "../ui/download";
import { Icon } from "../ui/Icon";
import { Segmented } from "../ui/Segmented";
import { count } from "../ui/words";
import { curvesOf } from "./curves";
import { RaceChart } from "./RaceChart";
import type { Race } from "./race";
import { ScoreTable } from "./ScoreTable";
import { setup } from "./setup";

/** In the order of a lap's charts. */
const METRICS = [
  { value: "upos", label: "Tags", meaning: "the right tag (UPOS)" },
  { value: "uas", label: "Heads", meaning: "the right head (UAS)" },
  { value: "las", label: "Heads and labels", meaning: "the right head and label (LAS)" },
] as const;

/** The learning curves as they grow, with their figures. */
export function Results({ race }: { race: Race | undefined }) {
  const [metric, setMetric] = useState<Metric>("las");
  const [pointed, setPointed] = useState<string>();
  const card = useRef<HTMLElement>(null);
  // On a narrow screen the curves are below the form.
  useEffect(() => {
    const top = card.current?.getBoundingClientRect().top ?? 0;
    if (race && top > innerHeight / 2) card.current?.scrollIntoView();
  }, [race]);
  const [course, lap] = [race?.course.value, race?.lap.value];
  const started = course && lap && { ...curvesOf(course, lap.report), metric };
  const base = lap?.report.base[metric].mean;
  const planned = setup.sizes.value.toSorted((a, b) => a - b);
  return (
    <section ref={card} class="card stack race-results" aria-label="Results">
      <div class="row spread">
        <h2>{race?.title ?? "Learning curves"}</h2>
        <Segmented<Metric> label="Score" options={METRICS} value={metric} onChange={setMetric} />
      </div>
      <Status race={race} />
      {race?.failure.value && <Callout kind="error">{race.failure.value}</Callout>}
      <RaceChart curves={[]} sizes={planned} metric={metric} {...started} {...{ base, pointed }} />
      {race && started && base !== undefined && (
        <>
          <ScoreTable {...started} base={base} onPoint={setPointed} />
          <Footnote race={race} lap={lap} metric={metric} first={started.curves[0]?.name} />
        </>
      )}
    </section>
  );
}

function Status({ race }: { race: Race | undefined }) {
  const trials = race?.course.value?.trials;
  const [done, state] = [race?.done.value ?? 0, race?.state.value];
  const next = state === "running" ? trials?.[done] : undefined;
  const summary = {
    running: "Racing…",
    finished: `Finished ${count(done, "trial")}.`,
    stopped: `Stopped after ${count(done, "trial")}.`,
  };
  return (
    <div class="row race-status note">
      <span role="status">
        {state ? summary[state] : "Start a race, and the curves grow here."}
      </span>
      {state === "running" && (
        <progress aria-label="Trials run" max={trials?.length} value={trials && done} />
      )}
      {next && (
        <span class="next">{`${titleOf(next.entrant)}, ${count(next.size, "sentence")}`}</span>
      )}
    </div>
  );
}

function Footnote(props: { race: Race; lap: Lap; metric: Metric; first?: string }) {
  const { race, lap } = props;
  const first = `“${titleOf(props.first ?? "")}”`;
  const index = METRICS.findIndex(({ value }) => value === props.metric);
  const files = [
    { kind: "CSV", text: lap.csv, type: "text/csv" },
    { kind: "SVG", text: lap.svg[index] ?? "", type: "image/svg+xml" },
  ];
  return (
    <div class="race-foot">
      <p class="note">
        Words with {METRICS[index]?.meaning} in {count(lap.report.sentences, "test sentence")}, with
        tags {race.keepTags ? "given" : "predicted"}. Bands span the random draws. A filled dot or a
        star differs from {first} by more than chance (p &lt; 0.05); {first} itself is tested
        against no adapting. {race.credit}{" "}
        {race.insiders.value.map((name) => (
          <strong key={name}>
            {name} was trained on this treebank, so its part in the race is no fair test.{" "}
          </strong>
        ))}
      </p>
      <div class="row">
        {files.map(({ kind, text, type }) => (
          <button
            key={kind}
            type="button"
            class="button small"
            aria-label={`Download ${kind}`}
            onClick={() => download(`comparison.${kind.toLowerCase()}`, text, type)}
          >
            <Icon name="download" />
            {kind}
          </button>
        ))}
      </div>
    </div>
  );
}
