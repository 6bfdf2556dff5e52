import { useMemo } from "preact/hooks";
import type { Exercise, Sentence } from "#wasm";
import { COMMANDS } from "../../editor/commands";
import { TreeEditor } from "../../editor/TreeEditor";
import { engine } from "../../engine/client";
import { Icon } from "../../ui/Icon";
import { count } from "../../ui/words";
import { HandIn } from "./HandIn";
import { Marked, scoreText } from "./Marked";
import { SentencePicker } from "./SentencePicker";
import { useNote } from "./useNote";

interface Work {
  at: number;
  trees: Sentence[];
  /** Whether each tree has been set against the answer. */
  checked: boolean[];
  name: string;
}

/** Builds each sentence's tree, marks it, and hands the work in. */
export function ExercisePanel({ exercise }: { exercise: Exercise }) {
  const { code, blanks, headsOnly, ownLabels } = useMemo(() => factsOf(exercise), [exercise]);
  const fresh = () => ({ at: 0, trees: blanks, checked: blanks.map(() => false), name: "" });
  const [work, change] = useNote<Work>(`regraft-exercise ${code}`, fresh, ({ trees, checked }) =>
    checked.map((_, index) => exercise.mark(index, trees[index] as Sentence)),
  );
  const { at, trees, checked } = work;
  const tree = trees[at];
  if (!tree) return null;

  const marks = trees.map((one, index) => (checked[index] ? exercise.mark(index, one) : undefined));
  const [mark, finished] = [marks[at], trees.filter((_, index) => checked[index])];
  const loose = tree.words.filter(({ head }) => head === undefined).length;
  const next = checked.indexOf(false);
  const stuck = mark ? next < 0 : loose > 0;
  const restart = () =>
    change({ trees: trees.with(at, blanks[at] ?? tree), checked: checked.with(at, false) });

  return (
    <>
      <section class="card stack exercise" aria-label="Exercise">
        <div class="row spread">
          <SentencePicker done={checked} at={at} onChange={(index) => change({ at: index })} />
          {finished.length > 0 && (
            <p class="note">
              So far:{" "}
              {scoreText(
                marks.flatMap((one) => one?.tally ?? []),
                headsOnly,
              )}
            </p>
          )}
        </div>
        {mark ? (
          <Marked tree={tree} mark={mark} headsOnly={headsOnly} />
        ) : (
          <TreeEditor
            sentence={tree}
            tone="correction"
            tags={[]}
            labels={[...new Set([...(engine.base.value?.labels ?? []), ...ownLabels])].sort()}
            commands={[COMMANDS.head, COMMANDS.root, ...(headsOnly ? [] : [COMMANDS.label])]}
            onEdit={(edit) => change({ trees: trees.with(at, exercise.edit(at, tree, edit)) })}
          />
        )}
        <div class="row exercise-foot">
          <button
            type="button"
            class="button primary"
            aria-disabled={stuck}
            onClick={() =>
              !stuck && change(mark ? { at: next } : { checked: checked.with(at, true) })
            }
          >
            {!mark && <Icon name="check" />}{" "}
            {mark ? (next < 0 ? "All checked" : "Next sentence") : "Check my tree"}
          </button>
          <button type="button" class="button quiet" onClick={restart}>
            <Icon name="reset" /> {mark ? "Try it again" : "Start over"}
          </button>
          {loose > 0 && <span class="note">{count(loose, "word")} still without a head</span>}
        </div>
      </section>
      {finished.length > 0 && (
        <HandIn
          trees={finished}
          name={work.name}
          onName={(name) => change({ name })}
          onClear={() => change(fresh())}
        />
      )}
    </>
  );
}

function factsOf(exercise: Exercise) {
  const words = exercise.answers().flatMap((answer) => answer.words);
  return {
    code: exercise.toLink(),
    blanks: exercise.blanks(),
    headsOnly: exercise.labelsGiven(),
    ownLabels: words.flatMap(({ head, deprel }) => (head && deprel) || []),
  };
}
