import { useState } from "preact/hooks";
import type { Correction } from "../../engine/calls/correction";
import { Name } from "../../tree/Name";
import { TreeLegend } from "../../tree/TreeLegend";
import { TreeView } from "../../tree/TreeView";
import { TermTable } from "../../why/Equation";

/** A mistake of the base, and the terms of Eq. 2 before and after it is corrected. */
export function OneCorrection({ before, after, onNext }: Correction & { onNext: () => void }) {
  const [corrected, setCorrected] = useState(false);
  const { sentence, word, heads, contest } = before;
  const name = (number = 0) => <Name sentence={sentence} word={number} />;
  const [wrong, right] = [name(heads[0]?.head), name(contest?.rival)];
  const untaught = (base: number) => ({ base, target: 0, guide: 0, reliance: 0 });
  const learned = corrected ? after.equation?.arc : undefined;
  return (
    <>
      <div class="row spread">
        <h2 aria-live="polite">
          {corrected ? "Now" : "The base errs:"} {name(word)} hangs from {corrected ? right : wrong}
          , not {corrected ? wrong : right}
        </h2>
        <div class="row">
          <button type="button" class="button primary" onClick={() => setCorrected(!corrected)}>
            {corrected ? "Undo the correction" : "Correct it"}
          </button>
          <button type="button" class="button" onClick={onNext}>
            Another mistake
          </button>
        </div>
      </div>
      <div class="learn-pair">
        <div class="stack">
          <TreeLegend items={corrected ? ["adapted", "old"] : ["base"]} />
          <TreeView
            sentence={corrected ? after.sentence : sentence}
            previous={corrected ? sentence : undefined}
            tone={corrected ? "adapted" : "base"}
            selected={word}
          />
        </div>
        <TermTable
          scores={
            learned
              ? [learned.chosen, learned.rival]
              : [untaught(-(contest?.lead ?? 0)), untaught(0)]
          }
          chosen={right}
          rival={wrong}
        />
      </div>
    </>
  );
}
