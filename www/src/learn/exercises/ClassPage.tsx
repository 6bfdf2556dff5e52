import { useEffect, useMemo, useState } from "preact/hooks";
import type { Voted } from "#wasm";
import { downloadWorkspace } from "../../adapt/storage/files";
import { create } from "../../adapt/workspace/library";
import { ExportMenu } from "../../export/ExportMenu";
import { attempt } from "../../state/attempt";
import { navigate } from "../../state/route";
import { TreeView } from "../../tree/TreeView";
import { Callout } from "../../ui/Callout";
import { DropZone } from "../../ui/DropZone";
import { StorageNote } from "../../ui/StorageNote";
import { count } from "../../ui/words";
import { ClassMistakes } from "./ClassMistakes";
import { ClassScores } from "./ClassScores";
import { classWork, clear, collect, key, restore } from "./classWork";
import "./class.css";

const TREES_AT_FIRST = 3;
const NAME = "Class treebank";

/** Merges what the students hand in into one treebank and one parser. */
export function ClassPage() {
  useEffect(() => void restore(), []);
  const { merged, report } = classWork.value;
  return (
    <>
      <header class="learn-title">
        <h1 tabIndex={-1}>Collect the class’s work</h1>
        <p class="lede">
          Where students built trees for the same sentence, they vote on each arc. The winning trees
          make the class treebank, and that trains the class’s parser.
        </p>
      </header>
      <DropZone action="Choose files" onFiles={collect}>
        Drop the students’ files here. Add the exercise’s own file to score them against its
        answers.
      </DropZone>
      <Remarks />
      {report.trees.length > 0 && (
        <>
          <ClassScores />
          <ClassMistakes />
          <Treebank />
          <StorageNote onDownload={() => downloadWorkspace(merged.workspace(NAME))} />
        </>
      )}
      {(report.trees.length > 0 || key.value) && (
        <div class="row">
          <button
            type="button"
            class="button small quiet"
            onClick={() => confirm("Remove every file from this list?") && clear()}
          >
            Start a new class list
          </button>
        </div>
      )}
    </>
  );
}

function Treebank() {
  const [limit, setLimit] = useState(TREES_AT_FIRST);
  const { merged, report } = classWork.value;
  const { trees } = report;

  async function train() {
    await create(merged.workspace(NAME));
    navigate("adapt", { domain: undefined });
  }

  return (
    <section class="card stack" aria-label={NAME}>
      <div class="row spread">
        <h2>The class treebank: {count(trees.length, "sentence")}</h2>
        <div class="row">
          <ExportMenu name="class-treebank" sentences={() => trees.map((one) => one.sentence)} />
          <button type="button" class="button small primary" onClick={() => attempt(train)}>
            Train the class’s parser
          </button>
        </div>
      </div>
      <p class="note">
        Each arc shows its votes, and is dotted if fewer than three students in four chose it.
        {key.value && " Where the answer differs, it is drawn under the words."}
      </p>
      {trees.slice(0, limit).map((voted) => (
        <VotedTree key={voted} {...voted} />
      ))}
      {limit < trees.length && (
        <button type="button" class="button small quiet" onClick={() => setLimit(limit + 10)}>
          Show more
        </button>
      )}
    </section>
  );
}

function VotedTree({ sentence, voters, votes, answer }: Voted) {
  const notes = useMemo(() => votes.map((amount) => `${amount}/${voters}`), [votes, voters]);
  return (
    <TreeView
      sentence={sentence}
      previous={answer}
      tone="correction"
      lowerTone="given"
      notes={notes}
      confidence={votes.map((amount) => amount / voters)}
    />
  );
}

/** What the table is scored against, and anything that may make it mislead. */
function Remarks() {
  const { students, attempts } = classWork.value.report;
  const names = students.map(({ name }) => name);
  const namesakes = new Set(names.filter((name, index) => names.indexOf(name) < index));
  const unrelated = students.length > 0 && attempts.words === 0;
  return (
    <>
      {key.value && (
        <Callout kind={unrelated ? "warning" : "info"}>
          The answers are those of “{key.value.exercise.title()}”.{" "}
          {unrelated && "Nobody has handed in any of its sentences."}
        </Callout>
      )}
      {namesakes.size > 0 && (
        <Callout kind="warning">
          Several files bear the same name: {[...namesakes].join(", ")}. Each has a vote, so remove
          the older one if a student handed in twice.
        </Callout>
      )}
    </>
  );
}
