import { useState } from "preact/hooks";
import { create } from "../../adapt/library";
import { ExportMenu } from "../../export/ExportMenu";
import { attempt } from "../../shell/attempt";
import { navigate } from "../../shell/route";
import { TreeView } from "../../tree/TreeView";
import { Callout } from "../../ui/Callout";
import { DropZone } from "../../ui/DropZone";
import { count, percent } from "../../ui/words";
import { classWork, collect, handedIn, key } from "./classWork";
import "../../tree/table.css";

const TREES_AT_FIRST = 3;

/** Merges what the students hand in into one treebank and one parser. */
export function ClassPage() {
  const [limit, setLimit] = useState(TREES_AT_FIRST);
  const { merged, treebank } = classWork.value;

  async function train() {
    await create(merged.workspace("Class treebank"));
    navigate("adapt", { domain: undefined });
  }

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
      {treebank.length > 0 && (
        <>
          <Students />
          <section class="card stack" aria-label="Class treebank">
            <div class="row spread">
              <h2>The class treebank: {count(treebank.length, "sentence")}</h2>
              <div class="row">
                <ExportMenu name="class-treebank" sentences={() => treebank} />
                <button type="button" class="button small primary" onClick={() => attempt(train)}>
                  Train the class’s parser
                </button>
              </div>
            </div>
            {treebank.slice(0, limit).map((tree) => (
              <TreeView key={tree} compact sentence={tree} tone="correction" />
            ))}
            {limit < treebank.length && (
              <button type="button" class="button small quiet" onClick={() => setLimit(limit + 10)}>
                Show more
              </button>
            )}
          </section>
        </>
      )}
    </>
  );
}

function Students() {
  const share = (right: number, all: number) => (all > 0 ? percent((100 * right) / all) : "–");
  const scored = key.value !== undefined;
  const labelled = key.value?.headsOnly === false;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="word-table class-list" aria-label="Students" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>Student</th>
            <th>Trees</th>
            {scored && <th>Heads right</th>}
            {labelled && <th>With the label</th>}
            <th>Heads like the class’s</th>
            <th>File</th>
          </tr>
        </thead>
        <tbody>
          {classWork.value.students.map(({ name, trees, partial, score, agreement, entry }) => (
            <tr key={entry}>
              <th dir="auto">{name}</th>
              <td>
                {trees} {partial > 0 && `(${partial} partly approved, left out)`}
              </td>
              {scored && <td>{share(score.heads, score.words)}</td>}
              {labelled && <td>{share(score.labelled, score.words)}</td>}
              <td>{share(agreement.heads, agreement.words)}</td>
              <td>
                {entry?.file}{" "}
                <button
                  type="button"
                  class="button small quiet"
                  aria-label={`Remove ${entry?.file}`}
                  onClick={() => {
                    handedIn.value = handedIn.value.filter((other) => other !== entry);
                  }}
                >
                  Remove
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** What the table is scored against, and anything that may make it mislead. */
function Remarks() {
  const { students } = classWork.value;
  const names = students.map(({ name }) => name);
  const namesakes = new Set(names.filter((name, index) => names.indexOf(name) < index));
  const unrelated = students.length > 0 && students.every(({ score }) => score.words === 0);
  return (
    <>
      {key.value && (
        <Callout kind={unrelated ? "warning" : "info"}>
          The answers are those of “{key.value.title}”.{" "}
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
