// The files that a teacher has collected in this tab.

import { computed, signal } from "@preact/signals";
import { Class, decodeFile, Exercise, readConllu, type Sentence, type Workspace } from "#wasm";
import { isWorkspaceFile, readWorkspaceFile } from "../../adapt/storage/files";
import { notify } from "../../shell/notices";
import { messageOf } from "../../ui/errors";
import { bareName, fileBytes } from "../../ui/files";

interface Entry {
  file: string;
  work: Workspace;
  /** Its trees, by which the same file is known when it comes twice. */
  content: string;
}

export const handedIn = signal<readonly Entry[]>([]);
export const key = signal<{ title: string; answers: Sentence[]; headsOnly: boolean } | undefined>(
  undefined,
);

export const classWork = computed(() => {
  const merged = new Class();
  for (const { work } of handedIn.value) merged.add(work);
  const students = merged.students(key.value?.answers ?? []);
  return {
    merged,
    treebank: merged.treebank(),
    students: students.map((student, index) => ({ ...student, entry: handedIn.value[index] })),
  };
});

/** Takes an exercise's file, and students' workspaces or CoNLL-U. It names any file that is neither. */
export async function collect(files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      await take(file);
    } catch (error) {
      notify({ kind: "error", text: `${file.name} was left out. ${messageOf(error)}` });
    }
  }
}

async function take(file: File) {
  if (await isWorkspaceFile(file)) return add(file, await readWorkspaceFile(file));
  const bytes = await fileBytes(file);
  const trees = readConllu(decodeFile(bytes).text);
  const isExercise = trees[0]?.comments.some((comment) => /^# exercise =/.test(comment));
  if (!isExercise) return add(file, Exercise.handIn(bareName(file), trees));
  const exercise = Exercise.fromFile(bytes);
  key.value = {
    title: exercise.title(),
    answers: exercise.answers(),
    headsOnly: exercise.labelsGiven(),
  };
}

function add(file: File, work: Workspace) {
  // This throws if it has no finished tree.
  new Class().add(work);
  const content = work.trainingSet();
  const others = handedIn
    .peek()
    .filter((entry) => entry.file !== file.name || entry.content !== content);
  handedIn.value = [...others, { file: file.name, work, content }];
}
