import type { ClassReport, Tally } from "#wasm";
import { count, percent } from "../../ui/words";
import { classWork, key, remove } from "./classWork";
import "../../tree/table.css";

const share = (right: number, all: number) => (all > 0 ? percent((100 * right) / all) : "–");

/** Is the class better than its members? The voted trees' score, beside each student's. */
export function ClassScores() {
  const { report, entries } = classWork.value;
  const exercise = key.value?.exercise;
  const labelled = exercise?.labelsGiven() === false;
  const scores = (score: Tally) => (
    <>
      {exercise && (
        <td>
          <span class="score-bar" style={{ "--share": score.heads / score.words }} />
          {share(score.heads, score.words)}
        </td>
      )}
      {labelled && <td>{share(score.labelled, score.words)}</td>}
    </>
  );
  return (
    <section class="card stack" aria-label="Scores">
      <h2>Is the class better than its members?</h2>
      <Verdict report={report} labelled={labelled} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="word-table class-list" aria-label="Students" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Student</th>
              <th>Trees</th>
              {exercise && <th>Heads right</th>}
              {labelled && <th>With the label</th>}
              <th>Heads like the class’s</th>
              <th>File</th>
            </tr>
          </thead>
          <tbody>
            {exercise && (
              <tr data-active data-tone="correction">
                <th>The class, by vote</th>
                <td>{report.trees.length} </td>
                {scores(report.score)}
                <td colSpan={2} />
              </tr>
            )}
            {report.students.map(({ name, trees, partial, score, agreement }, index) => (
              <tr key={entries[index]} data-tone="given">
                <th dir="auto">{name}</th>
                <td>
                  {trees} {partial > 0 && `(${partial} partly approved, left out)`}
                </td>
                {scores(score)}
                <td>{share(agreement.heads, agreement.words)}</td>
                <td>
                  {entries[index]?.source.name}{" "}
                  <button
                    type="button"
                    class="button small quiet"
                    aria-label={`Remove ${entries[index]?.source.name}`}
                    onClick={() => remove(entries[index])}
                  >
                    Remove
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {exercise && (
        <p class="note">
          Scores cover the whole exercise, so a tree that was not handed in counts as wrong.
        </p>
      )}
    </section>
  );
}

function Verdict({ report, labelled }: { report: ClassReport; labelled: boolean }) {
  const { score, attempts, agreement, students } = report;
  const beaten = students.filter((student) => student.score.heads < score.heads).length;
  const better = students.filter((student) => student.score.heads > score.heads).length;
  return (
    <div class="class-verdict">
      {attempts.words > 0 ? (
        <p>
          The voted trees have <b>{share(score.heads, score.words)}</b> of the heads right, and the
          trees that were handed in have <b>{share(attempts.heads, attempts.words)}</b> on average.
          The vote beats {beaten} of {count(students.length, "student")}, and{" "}
          {better > 0 ? `loses to ${better}` : "loses to none"}.
        </p>
      ) : (
        <p>Add the exercise’s own file, and the voted trees are scored beside each student’s.</p>
      )}
      {agreement.words > 0 && (
        <p class="muted">
          Two students agree on {share(agreement.heads, agreement.words)} of the heads
          {labelled && `, and on ${share(agreement.labelled, agreement.words)} with their labels`}.
        </p>
      )}
    </div>
  );
}
