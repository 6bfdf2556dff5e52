import type { ComponentChildren } from "preact";
import { signed } from "../ui/words";

/** An amount of evidence, by whose it is. It is positive where it favours the choice. */
export interface Shares {
  base: number;
  graft: number;
}

export const amount = ({ base, graft }: Shares) => base + graft;

export const split = ({ base, graft }: Shares) => `base ${signed(base)}, graft ${signed(graft)}`;

/** The longest bar that any of these needs. */
export const scaleOf = (all: readonly Shares[]) =>
  Math.max(...all.flatMap(({ base, graft }) => [Math.abs(base), Math.abs(graft)]));

export function PullBar({ value, tone }: { value: number; tone: string }) {
  return <span data-tone={tone} style={{ "--pull": Number.isFinite(value) ? value : 0 }} />;
}

interface Props {
  shares: Shares;
  scale: number;
  /** Whether the graft has a bar. */
  adapted?: boolean;
}

/** Bars that lean towards the side that the evidence favours, and its sum. */
export function Pull({ shares, scale, adapted }: Props) {
  return (
    <>
      <span class="why-pull">
        <PullBar value={shares.base / scale} tone="base" />
        {adapted && <PullBar value={shares.graft / scale} tone="adapted" />}
      </span>
      <span class="why-amount">
        <span data-sum>{signed(amount(shares))}</span>
        {adapted && <span class="visually-hidden">, {split(shares)}</span>}
      </span>
    </>
  );
}

/** The two sides of a contest, to head its bars. */
export function Ends({ chosen, rival }: Record<"chosen" | "rival", ComponentChildren>) {
  return (
    <span class="why-ends">
      <span>← for {rival}</span>
      <span>for {chosen} →</span>
    </span>
  );
}

/** A lead in natural-log odds, as a sentence. */
export function verdict(lead: number): string {
  if (lead < -0.005) return "The rival scores higher, but the search had already set it aside.";
  const odds = Math.exp(lead);
  if (odds < 1.5) return "It was a close call.";
  const times = odds > 1000 ? "over 1,000" : `about ${Number(odds.toPrecision(odds < 10 ? 1 : 2))}`;
  return `The parser finds its own reading ${times} times as likely.`;
}
