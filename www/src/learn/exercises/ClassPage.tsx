import { useState } from "preact/hooks";
import { create } from "../../adapt/library";
import { ExportMenu } from "../../export/ExportMenu";
import { attempt } from "../../shell/attempt";
import { navigate } from "../../shell/route";
import { TreeView } from "../../tree/TreeView";
import { DropZone } from "../../ui/DropZone";
import { count } from "../../ui/words";
import { percent } from "../../why/parts";
import { answers, classWork, collect, handedIn } from "./classWork";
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
  const scored = answers.value !== undefined;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="word-table class-list" aria-label="Students" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>Student</th>
            <th>Trees</th>
            {scored && <th>Heads right</th>}
            {scored && <th>With the label</th>}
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
              {scored && <td>{share(score.labelled, score.words)}</td>}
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
