import { useMemo } from "preact/hooks";
import type { Exercise, Sentence } from "#wasm";
import { COMMANDS } from "../../editor/commands";
import { TreeEditor } from "../../editor/TreeEditor";
import { engine } from "../../engine/client";
import { TreeView } from "../../tree/TreeView";
import { Icon } from "../../ui/Icon";
import { count } from "../../ui/words";
import { HandIn } from "./HandIn";
import { Marked, scoreText } from "./Marked";
import { SentencePicker } from "./SentencePicker";
import { useNote } from "./useNote";

interface Work {
  at: number;
  trees: Sentence[];
  /** Whether each tree is done, and so set against the answer if there is one. */
  checked: boolean[];
  name: string;
}

/** Builds each sentence's tree, marks it, and hands the work in. */
export function ExercisePanel({ exercise }: { exercise: Exercise }) {
  const { code, blanks, headsOnly, withheld, ownLabels } = useMemo(
    () => factsOf(exercise),
    [exercise],
  );
  const fresh = () => ({ at: 0, trees: blanks, checked: blanks.map(() => false), name: "" });
  const [work, change] = useNote<Work>(`regraft-exercise ${code}`, fresh, ({ trees, checked }) =>
    // This throws if a tree has other words than the exercise.
    checked.map((_, index) =>
      exercise.edit(index, trees[index] as Sentence, { kind: "root", word: 1 }),
    ),
  );
  const { at, trees, checked } = work;
  const tree = trees[at];
  if (!tree) return null;

  const marks = trees.map((one, index) =>
    checked[index] && !withheld ? exercise.mark(index, one) : undefined,
  );
  const [mark, done] = [marks[at], checked[at]];
  const finished = trees.flatMap((one, index) =>
    checked[index] ? (marks[index]?.attempt ?? one) : [],
  );
  const [finish, allDone] = withheld
    ? ["This tree is done", "All done"]
    : ["Check my tree", "All checked"];
  const loose = tree.words.filter(({ head }) => head === undefined).length;
  const next = checked.indexOf(false);
  const stuck = done ? next < 0 : loose > 0;
  const restart = () =>
    change({ trees: trees.with(at, blanks[at] ?? tree), checked: checked.with(at, false) });

  return (
    <>
      <section class="card stack exercise" aria-label="Exercise">
        <div class="row spread">
          <SentencePicker done={checked} at={at} onChange={(index) => change({ at: index })} />
          {finished.length > 0 && !withheld && (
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
          <Marked mark={mark} headsOnly={headsOnly} />
        ) : done ? (
          <TreeView sentence={tree} tone="correction" />
        ) : (
          <TreeEditor
            sentence={tree}
            tone="correction"
            tags={[]}
            rules={false}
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
              !stuck && change(done ? { at: next } : { checked: checked.with(at, true) })
            }
          >
            {!done && <Icon name="check" />}{" "}
            {done ? (next < 0 ? allDone : "Next sentence") : finish}
          </button>
          {done && withheld && (
            <button
              type="button"
              class="button quiet"
              onClick={() => change({ checked: checked.with(at, false) })}
            >
              <Icon name="edit" /> Change it
            </button>
          )}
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
  return {
    code: exercise.toLink(),
    blanks: exercise.blanks(),
    headsOnly: exercise.labelsGiven(),
    withheld: exercise.isWithheld(),
    ownLabels: exercise.labels(),
  };
}
