// The files that a teacher has collected in this tab.

import { computed, signal } from "@preact/signals";
import { Class, Exercise, type Sentence, type Workspace } from "#wasm";
import { isWorkspaceFile, readWorkspaceFile } from "../../adapt/storage/files";
import { notify } from "../../shell/notices";
import { messageOf } from "../../ui/errors";
import { fileBytes } from "../../ui/files";

interface Entry {
  file: string;
  work: Workspace;
  /** Its name and trees, by which the same file is known when it comes twice. */
  content: string;
}

export const handedIn = signal<readonly Entry[]>([]);
export const answers = signal<Sentence[] | undefined>(undefined);

export const classWork = computed(() => {
  const merged = new Class();
  for (const { work } of handedIn.value) merged.add(work);
  const students = merged.students(answers.value ?? []);
  return {
    merged,
    treebank: merged.treebank(),
    students: students.map((student, index) => ({ ...student, entry: handedIn.value[index] })),
  };
});

/** Takes students' workspaces and an exercise's file, and names any file that is neither. */
export async function collect(files: readonly File[]): Promise<void> {
  const entries = [...handedIn.peek()];
  for (const file of files) {
    try {
      if (await isWorkspaceFile(file)) entries.push(await entryOf(file, entries));
      else await takeAnswers(file);
    } catch (error) {
      notify({ kind: "error", text: `${file.name} was left out. ${messageOf(error)}` });
    }
  }
  handedIn.value = entries;
}

async function takeAnswers(file: File) {
  const exercise = Exercise.fromFile(await fileBytes(file));
  answers.value = exercise.answers();
  notify({ kind: "info", text: `The work is scored against “${exercise.title()}”.` });
}

async function entryOf(file: File, earlier: readonly Entry[]): Promise<Entry> {
  const work = await readWorkspaceFile(file);
  new Class().add(work);
  const content = work.summary().title.name + work.trainingSet();
  const twin = earlier.find((entry) => entry.content === content);
  if (twin) throw new Error(`It has the same name and trees as ${twin.file}.`);
  return { file: file.name, work, content };
}
