import { useLayoutEffect, useRef } from "preact/hooks";
import { anyText, linked, oneOf, wholeNumber } from "../state/linked";
import { useShown } from "../state/shown";
import { addressIn } from "./address";
import { ClassPage } from "./exercises/ClassPage";
import { ExercisePage } from "./exercises/ExercisePage";
import { MakePage } from "./exercises/MakePage";
import { LessonPage } from "./LessonPage";
import { LESSONS } from "./lessons";
import { Overview } from "./Overview";
import "../adapt/adapt.css";
import "../why/why.css";
import "./learn.css";

const MOST_STEPS = Math.max(...LESSONS.map(({ steps }) => steps.length));

const lesson = linked(
  "learn",
  "lesson",
  oneOf(LESSONS, ({ id }) => id),
  undefined,
);
const step = linked("learn", "step", wholeNumber(1, MOST_STEPS), 1);
const exercise = linked("learn", "exercise", anyText, undefined);
const tool = linked("learn", "tool", oneOf(["make", "class"] as const), undefined);

/** Can I teach with it? */
export default function LearnView() {
  const root = useRef<HTMLDivElement>(null);
  const inSight = useShown();
  const page = innerPage();

  // The link that had the focus has just gone, so the new screen starts from its top.
  useLayoutEffect(() => {
    // Inside another page, taking the focus unasked would take it from that page.
    if (!inSight || !document.hasFocus()) return;
    scrollTo(0, 0);
    if (document.activeElement !== document.body) return;
    root.current?.querySelector<HTMLElement>("h1")?.focus({ preventScroll: true });
  }, [lesson.value, step.value, exercise.value, tool.value]);

  return (
    <div ref={root} class="learn stack">
      {page && (
        <a class="learn-back" href={addressIn()}>
          All lessons
        </a>
      )}
      {page ?? <Overview />}
    </div>
  );
}

function innerPage() {
  if (exercise.value !== undefined)
    return <ExercisePage key={exercise.value} code={exercise.value} />;
  if (lesson.value) return <LessonPage lesson={lesson.value} step={step.value} />;
  return tool.value && (tool.value === "make" ? <MakePage /> : <ClassPage />);
}
