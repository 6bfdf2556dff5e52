import { useState } from "preact/hooks";
import type { CurveView, Point } from "#wasm";
import { titleOf } from "../../engine/methods";
import { count, percent } from "../../ui/words";
import { Presenter } from "../bench/Presenter";
import { RecipeForm } from "../bench/RecipeForm";
import { method } from "../workspace/recipe";
import type { Session } from "../workspace/session";
import { CurveChart, type Measure } from "./CurveChart";
import "./curve.css";

/** How the adapted parser compares with the base, on sentences that it has not learned. */
export function CurvePanel({ session }: { session: Session }) {
  const [measure, setMeasure] = useState<Measure>("las");
  const { trainer } = session;
  const curve = trainer.curve.value;
  const last = curve?.points.at(-1);
  const scored = last?.gain && last;
  const raw = session.raw.active.value;
  const unlearned = raw ? "After raw text" : "Adapted";
  const busy = trainer.busy.value;
  return (
    <section
      class="card curve-panel"
      aria-label="Learning curve"
      aria-busy={busy}
      data-learned={trainer.learned.value}
    >
      <div class="panel-head">
        <h2>How often it is right</h2>
        <span class="note learning">
          {busy ? "Learning…" : method.value !== "graft" && titleOf(method.value)}
        </span>
      </div>
      <div class="scores" role="status">
        <Score name="Base" tone="base" value={scored?.base[measure]} />
        <Score
          name={last?.learned ? `After ${count(last.learned, "sentence")}` : unlearned}
          tone="adapted"
          value={last?.learned || raw ? scored?.adapted[measure] : undefined}
          against={scored?.base[measure]}
        />
        <p class="note">{last && (last.learned > 0 || raw) && verdict(last, measure)}</p>
      </div>
      <CurveChart points={curve?.points ?? []} measure={measure} />
      <details class="method">
        <summary>{curve ? basisInBrief(curve, last) : "How it is scored"}</summary>
        <p class="note">
          {curve?.basis === "heldOut"
            ? "The test sentences are never learned. One that also turns up among your approved sentences is left out of the score."
            : "With no test set, each sentence is scored just before it is learned, and the curve is the running total, so it lags behind the latest parser. Errors that you approve unnoticed count as right."}{" "}
          Words are given, tags are predicted and punctuation counts. The band is a 95% confidence
          interval over sentences. No percentage is shown for under 100 words or five sentences.
        </p>
        <label class="labelled">
          Count a word as right if it has
          <select
            class="field"
            value={measure}
            onChange={({ currentTarget }) => setMeasure(currentTarget.value as Measure)}
          >
            <option value="las">the right head and label (LAS)</option>
            <option value="uas">the right head (UAS)</option>
          </select>
        </label>
        <RecipeForm />
      </details>
      <Presenter session={session} />
    </section>
  );
}

/** Whether the gain is more than chance. */
function verdict({ gain, words }: Point, measure: Measure): string {
  if (!gain) return `Too early for a score: only ${count(words, "word")} so far.`;
  const { points, margin } = gain[measure];
  const clear = points > 0 ? "better than the base" : "worse than the base";
  return `Give or take ${margin.toFixed(1)}: ${Math.abs(points) > margin ? clear : "no clear difference yet"}.`;
}

function basisInBrief({ basis }: CurveView, last: Point | undefined): string {
  if (!last) return "Approve a tree to start the curve";
  if (basis === "heldOut")
    return `Arcs right in ${count(last.sentences, "sentence")} it never learns`;
  if (!last.gain) return "Each sentence is scored before it is learned";
  const saved = last.base.corrections - last.adapted.corrections;
  const balance =
    saved >= 0 ? `${count(saved, "correction")} saved` : `${count(-saved, "extra correction")}`;
  return `${balance} over ${count(last.sentences, "sentence")}`;
}

interface ScoreProps {
  name: string;
  tone: string;
  value: number | undefined;
  /** The score to show the gain over. */
  against?: number;
}

function Score({ name, tone, value, against }: ScoreProps) {
  // The gain is that between the figures as shown, so that the three add up.
  const tenths = (score: number) => Math.round(score * 10);
  const gain =
    value === undefined || against === undefined ? 0 : (tenths(value) - tenths(against)) / 10;
  return (
    <p class="score" data-tone={tone}>
      <span class="score-name">{name}</span>{" "}
      {value === undefined ? (
        <span class="pending">not yet</span>
      ) : (
        <strong>{percent(value, 1)}</strong>
      )}{" "}
      {gain !== 0 && (
        <span class={gain > 0 ? "gain" : "gain loss"}>
          {gain > 0 ? "+" : "−"}
          {Math.abs(gain).toFixed(1)}
        </span>
      )}
    </p>
  );
}
