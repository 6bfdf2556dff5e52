import { useMemo } from "preact/hooks";
import { Exercise } from "#wasm";
import { messageOf } from "../../state/errors";
import { Callout } from "../../ui/Callout";
import { ExercisePanel } from "./ExercisePanel";

/** The exercise that a link holds. */
export function ExercisePage({ code }: { code: string }) {
  const exercise = useMemo(() => {
    try {
      return Exercise.fromLink(code);
    } catch (error) {
      return messageOf(error);
    }
  }, [code]);

  if (typeof exercise === "string") {
    return (
      <>
        <h1 tabIndex={-1}>This exercise cannot be opened</h1>
        <Callout kind="error">{exercise}</Callout>
      </>
    );
  }
  return (
    <>
      <header class="learn-title">
        <h1 tabIndex={-1} dir="auto">
          {exercise.title()}
        </h1>
        <p class="lede">
          Make one word the root, and give every other word its head
          {exercise.labelsGiven() ? "." : " and its label."}
          {exercise.isWithheld() && " Your teacher marks the trees that you hand in."}
        </p>
      </header>
      <ExercisePanel exercise={exercise} />
    </>
  );
}
