import type { ArcExplanation, Contest } from "#wasm";
import { Name } from "../tree/Name";
import { Ends, Pull, scaleOf, verdict } from "./Pull";
import { Method } from "./parts";

const STRONGEST = 5;

/** The words that sway a network between the chosen head and its rival. */
export function Sway({ sentence, heads, contest }: ArcExplanation & { contest: Contest }) {
  const name = (word: number) => <Name sentence={sentence} word={word} />;
  const [chosen, rival] = [name(heads[0]?.head ?? 0), name(contest.rival)];
  const words = contest.sway
    .map((base, index) => ({ word: index + 1, base, graft: 0 }))
    .sort((a, b) => Math.abs(b.base) - Math.abs(a.base))
    .slice(0, STRONGEST);

  return (
    <>
      <div>
        <h2>
          Why {chosen}, and not {rival}?
        </h2>
        <p class="why-note">{verdict(contest.lead)} These words sway the network most.</p>
      </div>
      <div class="why-themes">
        <div class="why-theme why-sides">
          <span />
          <Ends chosen={chosen} rival={rival} />
        </div>
        {words.map((shares) => (
          <div key={shares.word} class="why-theme" data-sway={shares.word}>
            <span>
              {name(shares.word)} <span class="why-badge">word {shares.word}</span>
            </span>
            <Pull shares={shares} scale={scaleOf(words)} />
          </div>
        ))}
      </div>
      <Method>
        <p>
          A neural network has no clues that can be read off, so it is asked again, once for each
          word, with that word hidden (<em>occlusion</em>). A bar shows what the chosen head then
          loses against its rival, in natural-log odds. Words work together, so the bars do not add
          up to the lead. In a long sentence, only words near the arcs’ ends are tried.
        </p>
        <p>To read every clue, choose “English, linear” in the Parse view’s Model menu.</p>
      </Method>
    </>
  );
}
