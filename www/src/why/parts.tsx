// The small pieces that the Why view's panels share.

import type { ComponentChildren } from "preact";
import { percent } from "../ui/words";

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
export function Method({
  summary = "How this is worked out",
  children,
}: {
  summary?: string;
  children: ComponentChildren;
}) {
  return (
    <details class="why-method">
      <summary>{summary}</summary>
      <div class="stack">{children}</div>
    </details>
  );
}
