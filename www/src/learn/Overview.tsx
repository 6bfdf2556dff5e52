import { Exercise } from "#wasm";
import { messageOf } from "../state/errors";
import { notify } from "../state/notices";
import { FileButton } from "../ui/FileButton";
import { fileBytes } from "../ui/files";
import { addressIn, goTo } from "./address";
import { practice } from "./exercises/practice";
import { LESSONS } from "./lessons";

/** The list of lessons, and the ways into exercises. */
export function Overview() {
  return (
    <>
      <header class="learn-title">
        <h1 tabIndex={-1}>Learn how a parser works</h1>
        <p class="lede">
          Five short lessons. Every tree and figure in them is worked out live, so change the
          sentences and see what happens.
        </p>
      </header>
      <ol class="lessons">
        {LESSONS.map(({ id, title, summary, minutes }, index) => (
          <li key={id} class="card choice" data-tone="base">
            <span class="lesson-number" aria-hidden="true">
              {index + 1}
            </span>
            <h2>
              <a href={addressIn({ lesson: id })}>{title}</a>
            </h2>
            <p>{summary}</p>
            <p class="note">{minutes} minutes</p>
          </li>
        ))}
      </ol>
      <div class="learn-pair">
        <section class="card stack">
          <h2>Exercises</h2>
          <p class="muted">Build a tree yourself, then see it beside the answer, with a score.</p>
          <div class="row">
            <a class="button" href={addressIn({ exercise: practice.toLink() })}>
              Practise
            </a>
            <FileButton class="button" onFiles={([file]) => file && openExercise(file)}>
              Open an exercise file
            </FileButton>
          </div>
        </section>
        <section class="card stack">
          <h2>For teachers</h2>
          <p class="muted">
            Set your own sentences, and turn what the class hands in into a parser.
          </p>
          <div class="row">
            <a class="button" href={addressIn({ tool: "make" })}>
              Make an exercise
            </a>
            <a class="button" href={addressIn({ tool: "class" })}>
              Collect the class’s work
            </a>
          </div>
        </section>
      </div>
    </>
  );
}

async function openExercise(file: File) {
  try {
    goTo({ exercise: Exercise.fromFile(await fileBytes(file)).toLink() });
  } catch (error) {
    notify({ kind: "error", text: `${file.name} is not an exercise. ${messageOf(error)}` });
  }
}
