import type { ComponentType } from "preact";

/** One screen of a lesson: a few words, and something live to try. */
export interface LessonStep {
  title: string;
  Body: ComponentType;
}

export interface Lesson {
  /** Its name in the address. */
  id: string;
  title: string;
  summary: string;
  minutes: number;
  steps: readonly [LessonStep, ...LessonStep[]];
}
