// The small pieces that the Why view's panels share.

import type { ComponentChildren } from "preact";
import type { Sentence } from "#wasm";
import type { Answer } from "../engine/useAnswer";
import { Callout } from "../ui/Callout";

export const percent = (value: number, digits = 0): string => `${value.toFixed(digits)}%`;

/** With its sign, and a true minus. */
export function signed(value: number, digits = 2): string {
  const size = Math.abs(value).toFixed(digits);
  return Number(size) === 0 ? size : `${value < 0 ? "−" : "+"}${size}`;
}

/** A word of the sentence, where 0 is the root. */
export function Name({ sentence, word }: { sentence: Sentence; word: number }) {
  return word === 0 ? (
    <span class="why-root">the root</span>
  ) : (
    <bdi class="quoted">{sentence.words[word - 1]?.form}</bdi>
  );
}

/** A bar that fills `share` percent of its track. The figure beside it says the same. */
export function Bar({ share, tone }: { share: number; tone: string }) {
  return <span class="why-bar" data-tone={tone} style={{ "--share": `${share}%` }} />;
}

export interface Reading {
  label: string;
  share: number;
  tone: string;
  /** In place of the percentage. */
  text?: string;
}

/** Labelled bars on one scale, which ends at `most`. */
export function Bars({ readings, most = 100 }: { readings: readonly Reading[]; most?: number }) {
  return (
    <dl class="why-bars">
      {readings.map(({ label, share, tone, text }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            <Bar share={(100 * share) / (most || 1)} tone={tone} />
            <span>{text ?? percent(share, 1)}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** The technical terms and the formula, one click away. */
export function Method({ children }: { children: ComponentChildren }) {
  return (
    <details class="why-method">
      <summary>How this is worked out</summary>
      <div class="stack">{children}</div>
    </details>
  );
}

/** Stands in for an answer that has failed or is still to come. */
export function Pending({ answer }: { answer: Answer<unknown> }) {
  if (!answer.error) return <p class="why-waiting">Working it out…</p>;
  const retry = (
    <button type="button" class="button small" onClick={answer.retry}>
      Try again
    </button>
  );
  return (
    <Callout kind="error" actions={retry}>
      {answer.error}
    </Callout>
  );
}
