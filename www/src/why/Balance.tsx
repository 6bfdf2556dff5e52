import { useState } from "preact/hooks";
import type { ArcExplanation, Contest, Evidence, Reason } from "#wasm";
import { Name } from "../tree/Name";
import { count, signed } from "../ui/words";
import { amount, Ends, Pull, scaleOf, split, verdict } from "./Pull";
import { Method } from "./parts";

const STRONGEST = 3;

interface Props extends ArcExplanation {
  contest: Contest;
  adapted: boolean;
}

/** Every clue that speaks for the chosen head or for its rival. */
export function Balance({ sentence, heads, contest, adapted }: Props) {
  const chosen = <Name sentence={sentence} word={heads[0]?.head ?? 0} />;
  const rival = <Name sentence={sentence} word={contest.rival} />;
  const reasons = contest.evidence.flatMap((theme) => theme.reasons);
  const strongest = (sign: number) =>
    reasons
      .filter((reason) => sign * amount(reason) > 0)
      .sort((a, b) => sign * (amount(b) - amount(a)))
      .slice(0, STRONGEST);
  const themes = contest.evidence.toSorted((a, b) => amount(b) - amount(a));
  const scale = scaleOf([contest, ...themes]);

  return (
    <>
      <div>
        <h2>
          Why {chosen}, and not {rival}?
        </h2>
        <p class="why-note">
          {verdict(contest.lead)} The two readings differ in {count(reasons.length, "clue")}. Open a
          row to read them.
        </p>
      </div>
      <div class="why-themes">
        <div class="why-theme why-sides">
          <span>
            {adapted && (
              <>
                <span class="why-key" data-tone="base">
                  base
                </span>{" "}
                <span class="why-key" data-tone="adapted">
                  graft
                </span>
              </>
            )}
          </span>
          <Ends chosen={chosen} rival={rival} />
        </div>
        {themes.map((theme) => (
          <ThemeRow key={theme.theme} theme={theme} scale={scale} adapted={adapted} />
        ))}
        <div class="why-theme why-total">
          <span>All together</span>
          <Pull shares={contest} scale={scale} adapted={adapted} />
        </div>
      </div>
      <div class="why-strongest">
        <div>
          <h3>Strongest clues for {rival}</h3>
          <Reasons reasons={strongest(-1)} adapted={adapted} />
        </div>
        <div>
          <h3>Strongest clues for {chosen}</h3>
          <Reasons reasons={strongest(1)} adapted={adapted} />
        </div>
      </div>
      <Method>
        <p>
          A clue is a <em>feature</em> with a learned <em>weight</em>. A tree's score is the sum of
          the weights on all its parts: single arcs, neighbouring arcs, chains of two arcs, and the
          edges of phrases.
        </p>
        <p class="why-formula">
          score(tree) = Σ<sub>parts</sub> Σ<sub>features</sub> (base weight + graft weight)
        </p>
        <p>
          The chosen tree scores {contest.scores[0].toFixed(2)}, and the best tree with the rival
          head {contest.scores[1].toFixed(2)}. The clues above add up to the difference,{" "}
          {signed(contest.lead)}, which is the natural logarithm of the odds between the two. A
          head's probability is summed over all the trees that have it, so it can differ from these
          odds.
        </p>
      </Method>
    </>
  );
}

interface Scaled {
  scale: number;
  adapted: boolean;
}

function ThemeRow({ theme, ...scaled }: Scaled & { theme: Evidence }) {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary class="why-theme">
        <span>{theme.title}</span>
        <Pull shares={theme} {...scaled} />
      </summary>
      {open && <Reasons reasons={theme.reasons} adapted={scaled.adapted} />}
    </details>
  );
}

function Reasons({ reasons, adapted }: { reasons: readonly Reason[]; adapted: boolean }) {
  if (reasons.length === 0) return <p class="why-note">None.</p>;
  return (
    <ul class="why-reasons">
      {reasons.map((reason) => (
        <li key={`${reason.part} ${reason.description} ${amount(reason)}`}>
          <span>
            <span class="why-part">
              {amount(reason) > 0 === reason.of_rival ? "Against" : "For"} <bdi>{reason.part}</bdi>:
            </span>{" "}
            {reason.description}.{adapted && <span class="why-note"> ({split(reason)})</span>}
          </span>
          <span class="why-amount">{signed(amount(reason))}</span>
        </li>
      ))}
    </ul>
  );
}
