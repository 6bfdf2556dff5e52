import { useState } from "preact/hooks";
import type { Breakdown, BreakdownGroup, Contrast, Grouping, Metric, Shifts } from "#wasm";
import { engine } from "../engine/client";
import { useAnswer } from "../engine/useAnswer";
import { Pending } from "../ui/Pending";
import { Segmented } from "../ui/Segmented";
import { count, percent, signed } from "../ui/words";
import { Bar, Method } from "./parts";
import { chosenText } from "./texts";

const MOST_GROUPS = 20;

const GROUPINGS: Record<Grouping, { label: string; heading: string }> = {
  arc_length: { label: "Arc length", heading: "Words to the head" },
  sentence_length: { label: "Sentence length", heading: "Words in the sentence" },
  label: { label: "Label", heading: "Label" },
  tag_pair: { label: "Tag pair", heading: "Head → dependent" },
  vocabulary: { label: "New words", heading: "Word" },
};

const METRICS = [
  { value: "uas", label: "Head", right: "head" },
  { value: "las", label: "Head and label", right: "head and label" },
  { value: "upos", label: "Tag", right: "tag" },
] as const;

/** The parser's scores on each kind of word of the chosen text. */
export function ErrorPanel() {
  const text = chosenText.value;
  const [by, setBy] = useState<Grouping>("arc_length");
  const [metric, setMetric] = useState<Metric>("uas");
  const answer = useAnswer(async () => {
    if (!text) return undefined;
    const trees = await text.load();
    return { text, ...(await engine.call((api) => api.breakdown(trees))) };
  }, [text]);
  if (!answer.value || answer.value.text.id !== text?.id) return <Pending answer={answer} />;
  const { found } = answer.value;
  if (found.all.words === 0)
    return <p class="why-waiting">This text has no trees to score the parser against.</p>;
  const groups = found.tables.find((table) => table.by === by)?.groups ?? [];

  return (
    <div class="stack" aria-busy={answer.busy}>
      <p class="why-note">
        {count(found.sentences, "sentence")}
        {found.contrast && " that the adapted parser has not learned from"},{" "}
        {count(found.all.words, "word")}. {text.credit}
      </p>
      <section class="card stack" aria-label="Scores by kind of word">
        <div class="why-title">
          <Headline {...found} metric={metric} />
          <Segmented
            label="What must be right"
            options={METRICS}
            value={metric}
            onChange={setMetric}
          />
        </div>
        <fieldset class="row why-texts">
          <legend class="visually-hidden">Group by</legend>
          {found.tables.map((table) => (
            <button
              key={table.by}
              type="button"
              class="chip"
              aria-pressed={table.by === by}
              onClick={() => setBy(table.by)}
            >
              {GROUPINGS[table.by].label}
            </button>
          ))}
        </fieldset>
        <Groups heading={GROUPINGS[by].heading} groups={groups} metric={metric} />
        <Method>
          <p>
            The three scores are <em>UAS</em>, <em>LAS</em> and <em>UPOS</em>, with predicted tags
            and punctuation counted. Words are grouped by their place in the right tree.
          </p>
          <p>
            Whether a gain could be chance is tested by <em>approximate randomisation</em>: the two
            parsers' results on each sentence are swapped at random, 10,000 times.
          </p>
          <p class="why-formula">p = (shuffles with a gap at least as wide + 1) / (shuffles + 1)</p>
        </Method>
      </section>
      {found.contrast && <Sentences {...found.contrast} />}
    </div>
  );
}

function Headline({ all, contrast, metric }: Breakdown & { metric: Metric }) {
  const right = METRICS.find(({ value }) => value === metric)?.right;
  const p = contrast?.p[metric] ?? 1;
  const chance = p < 0.05 ? "is unlikely to be chance" : "could be chance";
  return (
    <div>
      <h2>
        {percent(all.system[metric], 1)} of words get the right {right}
      </h2>
      <p class="why-note">
        {all.baseline
          ? `That is the adapted parser. The base parser has ${percent(all.baseline[metric], 1)}, and the gap ${chance} (${p < 0.001 ? "p < 0.001" : `p = ${p.toFixed(3)}`}).`
          : "That is the base parser. An adapted parser is compared with it here, on any sentences that it has not learned."}
      </p>
    </div>
  );
}

interface GroupsProps {
  heading: string;
  groups: readonly BreakdownGroup[];
  metric: Metric;
}

function Groups({ heading, groups, metric }: GroupsProps) {
  const compared = groups[0]?.baseline !== undefined;
  return (
    <table class="why-table">
      {groups.length > MOST_GROUPS && (
        <caption class="why-note">
          The {MOST_GROUPS} commonest of {groups.length}
        </caption>
      )}
      <thead>
        <tr>
          <th scope="col">{heading}</th>
          <th scope="col">Words</th>
          <th scope="col">
            <span class="why-key" data-tone="base">
              Base
            </span>{" "}
            {compared && (
              <span class="why-key" data-tone="adapted">
                Adapted
              </span>
            )}
          </th>
          <th scope="col">Right</th>
          {compared && <th scope="col">Gain</th>}
        </tr>
      </thead>
      <tbody>
        {groups.slice(0, MOST_GROUPS).map(({ name, words, system, baseline }) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{words.toLocaleString("en")}</td>
            <td class="why-wide">
              {baseline && <Bar share={baseline[metric]} tone="base" />}
              <Bar share={system[metric]} tone={baseline ? "adapted" : "base"} />
            </td>
            <td>{percent(system[metric])}</td>
            {baseline && <td>{signed(system[metric] - baseline[metric], 0)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const SHIFTS = [
  ["better", "adapted"],
  ["same", "given"],
  ["worse", "base"],
] as const;

function Sentences({ sentences, by_unknown_words }: Contrast) {
  const row = ([name, shifts]: [string, Shifts]) => (
    <tr key={name}>
      <th scope="row">{name}</th>
      <td class="why-wide">
        <span class="why-shifts">
          {SHIFTS.map(([shift, tone]) => (
            <span key={shift} data-tone={tone} style={{ flexGrow: shifts[shift] }} />
          ))}
        </span>
      </td>
      {SHIFTS.map(([shift]) => (
        <td key={shift}>{shifts[shift]}</td>
      ))}
    </tr>
  );
  return (
    <section class="card stack" aria-label="Sentences better and worse">
      <h2>
        {count(sentences.better, "sentence")} got better, {sentences.same} stayed the same, and{" "}
        {sentences.worse} got worse
      </h2>
      <table class="why-table">
        <caption class="why-note">By the number of words with the right head</caption>
        <thead>
          <tr>
            <th scope="col">New words in it</th>
            <th scope="col">Sentences</th>
            {SHIFTS.map(([shift, tone]) => (
              <th key={shift} scope="col">
                <span class="why-key" data-tone={tone}>
                  {shift}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{by_unknown_words.map(row)}</tbody>
      </table>
    </section>
  );
}
