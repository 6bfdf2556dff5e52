// The files that a teacher has collected. They outlast a reload.

import { computed, signal } from "@preact/signals";
import { openDB } from "idb";
import { Class, decodeFile, Exercise, readConllu, type Workspace } from "#wasm";
import { isWorkspaceFile, readWorkspaceFile } from "../../adapt/storage/files";
import { messageOf } from "../../state/errors";
import { notify } from "../../state/notices";
import { bareName, fileBytes } from "../../ui/files";

interface Source {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export interface Entry {
  source: Source;
  work: Workspace;
  /** Its trees, by which the same file is known when it comes twice. */
  content: string;
}

const handedIn = signal<readonly Entry[]>([]);
export const key = signal<{ source: Source; exercise: Exercise } | undefined>(undefined);

export const classWork = computed(() => {
  const merged = key.value ? Class.withKey(key.value.exercise) : new Class();
  for (const { work } of handedIn.value) merged.add(work);
  return { merged, report: merged.report(), entries: handedIn.value };
});

// A database of its own, since a new store in the workspaces' would shut out tabs of older versions.
const database = () =>
  openDB<{ lists: { key: string; value: Source[] } }>("regraft-class", 1, {
    upgrade: (created) => void created.createObjectStore("lists"),
  });

async function stored(): Promise<File[]> {
  // With storage blocked there is nothing to restore; the first save says so.
  const sources = await database()
    .then((opened) => opened.get("lists", "class").finally(() => opened.close()))
    .catch(() => []);
  return (sources ?? []).map(({ name, bytes }) => new File([bytes], name));
}

async function save() {
  const sources = [key.peek() ?? [], handedIn.peek()].flat().map(({ source }) => source);
  try {
    const opened = await database();
    await opened.put("lists", sources, "class").finally(() => opened.close());
  } catch {
    notify({
      kind: "warning",
      text: "This browser cannot save the class list, so it will go when the page closes.",
    });
  }
}

let restoring: Promise<void> | undefined;

/** Brings back the last visit's list. */
export function restore(): Promise<void> {
  restoring ??= stored().then(takeAll);
  return restoring;
}

/** Takes an exercise's file, and students' workspaces or CoNLL-U. It names any file that is neither. */
export async function collect(files: readonly File[]): Promise<void> {
  await restore();
  await takeAll(files);
  await save();
}

export function remove(entry: Entry | undefined): Promise<void> {
  handedIn.value = handedIn.peek().filter((other) => other !== entry);
  return save();
}

export function clear(): Promise<void> {
  handedIn.value = [];
  key.value = undefined;
  return save();
}

async function takeAll(files: readonly File[]) {
  for (const file of files) {
    try {
      await take(file);
    } catch (error) {
      notify({ kind: "error", text: `${file.name} was left out. ${messageOf(error)}` });
    }
  }
}

async function take(file: File) {
  const source = { name: file.name, bytes: await fileBytes(file) };
  if (await isWorkspaceFile(file)) return add(source, await readWorkspaceFile(file));
  const trees = readConllu(decodeFile(source.bytes).text);
  const isExercise = trees[0]?.comments.some((comment) => /^# exercise =/.test(comment));
  if (!isExercise) return add(source, Exercise.handIn(bareName(file), trees));
  const exercise = Exercise.fromFile(source.bytes);
  // This throws if it has no answers.
  Class.withKey(exercise).free();
  key.value = { source, exercise };
}

function add(source: Source, work: Workspace) {
  // This throws if it has no finished tree.
  new Class().add(work);
  const content = work.trainingSet();
  const others = handedIn
    .peek()
    .filter((entry) => entry.source.name !== source.name || entry.content !== content);
  handedIn.value = [...others, { source, work, content }];
}
