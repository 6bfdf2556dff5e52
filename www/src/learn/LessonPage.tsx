import { catalogue } from "../engine/catalogue";
import { chooseModel, switching } from "../engine/choice";
import { engine } from "../engine/client";
import { Callout } from "../ui/Callout";
import { addressIn } from "./address";
import type { Lesson } from "./lesson";
import { LESSONS } from "./lessons";

/** One step of a lesson, with the way to the others. `step` counts from 1. */
export function LessonPage({ lesson, step }: { lesson: Lesson; step: number }) {
  const number = Math.min(step, lesson.steps.length);
  const { Body } = lesson.steps[number - 1] ?? lesson.steps[0];
  const [before, after] = [lesson.steps[number - 2], lesson.steps[number]];
  const order = LESSONS.indexOf(lesson) + 1;
  const next = LESSONS[order];
  const stepAddress = (at: number) => addressIn({ lesson: lesson.id, step: String(at) });
  const base = engine.base.value;

  return (
    <>
      <header class="lesson-head">
        <h1 tabIndex={-1}>
          <span class="muted">{order}</span> {lesson.title}
        </h1>
        <nav class="row" aria-label="Steps">
          {lesson.steps.map(({ title }, index) => (
            <a
              key={title}
              class="chip"
              href={stepAddress(index + 1)}
              aria-current={index + 1 === number ? "step" : undefined}
            >
              {title}
            </a>
          ))}
        </nav>
      </header>
      {base && base.id !== catalogue[0].id ? (
        <OtherModel name={base.name} />
      ) : (
        <Body key={`${lesson.id} ${number}`} />
      )}
      <nav class="row lesson-foot" aria-label="Onwards">
        {before && (
          <a class="button quiet" href={stepAddress(number - 1)}>
            Back
          </a>
        )}
        <a
          class="button primary"
          href={after ? stepAddress(number + 1) : addressIn({ lesson: next?.id })}
        >
          {after ? `Next: ${after.title}` : next ? `Next lesson: ${next.title}` : "Finish"}
        </a>
      </nav>
    </>
  );
}

function OtherModel({ name }: { name: string }) {
  const change = (
    <button
      type="button"
      class="button small"
      disabled={switching.value}
      onClick={() => chooseModel(catalogue[0].id)}
    >
      Use the English model
    </button>
  );
  return (
    <Callout kind="info" actions={change}>
      The lessons are written for the built-in English model, and {name} is in use.
    </Callout>
  );
}
