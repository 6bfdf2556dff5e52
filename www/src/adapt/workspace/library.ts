// The workspaces in this browser, and which of them is open.

import { effect, signal } from "@preact/signals";
import type { MergeReport, Workspace } from "#wasm";
import { attempt } from "../../state/attempt";
import { messageOf } from "../../state/errors";
import { notify } from "../../state/notices";
import { recall, remember } from "../../state/stored";
import { count } from "../../ui/words";
import { type Entry, listEntries, removeStored } from "../storage/database";
import { downloadStored, readStoredWorkspace, readWorkspaceFile } from "../storage/files";
import { LAST_OPENED, rememberPlace } from "../storage/place";
import { otherTabs } from "../storage/saver";
import { reparsing } from "./preferences";
import { Session } from "./session";

export const session = signal<Session | undefined>(undefined);
/** Latest first. `unsaved` marks one whose newest work is only in this tab. */
export const entries = signal<readonly (Entry & { unsaved?: boolean })[]>([]);

/** Closed workspaces that storage has not taken yet. They stay in memory so as not to be lost. */
const stranded = new Set<Session>();

/** While a lesson has a workspace open: the user's own, which waits. */
const lent = signal<{ own: Session | undefined } | undefined>(undefined);

addEventListener("beforeunload", (event) => {
  if (inMemory().some(({ saver }) => saver.atRisk)) event.preventDefault();
});

otherTabs.addEventListener("message", ({ data: id }) => {
  const saver = session.peek()?.saver;
  if (saver && saver.id.peek() === id && !saver.atRisk) saver.state.value = { kind: "stale" };
  refreshEntries();
});

effect(() => {
  const saver = session.value?.saver;
  if (saver?.state.value.kind === "saved" && !lent.value) remember(LAST_OPENED, saver.id.value);
});

function inMemory(): Session[] {
  const open = session.peek();
  return open ? [open, ...stranded] : [...stranded];
}

function switchTo(next: Session | undefined) {
  const previous = session.peek();
  previous?.trainer.stop();
  if (previous?.saver.atRisk) {
    stranded.add(previous);
    previous.saver.settled().then(() => previous.saver.atRisk || stranded.delete(previous));
  }
  if (next) stranded.delete(next);
  session.value = next;
  next?.workspace.setReparsing(reparsing.peek());
  next?.trainer.start();
}

export async function refreshEntries(): Promise<void> {
  // With storage blocked there is nothing to list; the first save says so.
  const saved = await listEntries().catch(() => []);
  const unsaved = inMemory()
    .filter(({ saver }) => saver.atRisk)
    .map(({ saver }) => ({ ...saver.entry(), unsaved: saver.state.peek().kind === "failed" }));
  entries.value = [...unsaved, ...saved.filter(({ id }) => !unsaved.some((one) => one.id === id))];
}

/** Opens the workspace that was open last time, if it `suits` and none is open already. */
export async function resume(suits: (entry: Entry) => boolean = () => true): Promise<void> {
  await refreshEntries();
  const entry = entries.peek().find(({ id }) => id === recall(LAST_OPENED));
  const loaded = entry && suits(entry) && !session.peek() && (await load(entry.id));
  if (loaded && !session.peek()) switchTo(loaded);
}

/** Opens `workspace` as a new one, under a name that no other has. */
export async function create(workspace: Workspace): Promise<Session> {
  await refreshEntries();
  const wanted = workspace.summary().title.name.trim() || "Untitled";
  const taken = new Set(entries.peek().map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  workspace.rename(name);
  workspace.forgetHistory();
  const created = new Session(workspace);
  switchTo(created);
  return created;
}

async function load(id: string): Promise<Session | undefined> {
  const held = inMemory().find(({ saver }) => saver.atRisk && saver.id.peek() === id);
  if (held) return held;
  try {
    const { workspace, ...stored } = await readStoredWorkspace(id);
    return new Session(workspace, stored);
  } catch (error) {
    const name = entries.peek().find((entry) => entry.id === id)?.name;
    const rescue = (name: string) => ({
      label: "Download it as it is",
      run: () => attempt(() => downloadStored(id, name)),
    });
    notify({
      kind: "error",
      text: `${name ? `“${name}”` : "The workspace"} cannot be opened. ${messageOf(error)}`,
      action: name ? rescue(name) : undefined,
    });
    return undefined;
  }
}

export async function open(id: string): Promise<void> {
  const loaded = await load(id);
  if (loaded) switchTo(loaded);
}

/** Sets the open workspace aside, so that the next one is open only until `giveBack`. */
export function borrow(): void {
  lent.value ??= { own: session.peek() };
  switchTo(undefined);
}

/** Returns to the user's workspace, unless they have opened another than `borrowed` meanwhile. */
export function giveBack(borrowed: Session | undefined): void {
  const loan = lent.peek();
  // If both are one workspace, the borrowed copy has the newer work.
  const isOwn = borrowed && borrowed.saver.id.peek() === loan?.own?.saver.id.peek();
  if (loan && session.peek() === borrowed && !isOwn) switchTo(loan.own);
  lent.value = undefined;
  if (loan) refreshEntries();
}

/** Goes back to the first screen. */
export function close(): void {
  switchTo(undefined);
  remember(LAST_OPENED, undefined);
  refreshEntries();
}

export async function remove(id: string): Promise<void> {
  if (session.peek()?.saver.id.peek() === id) {
    await session.peek()?.saver.settled();
    close();
  }
  for (const held of stranded) if (held.saver.id.peek() === id) stranded.delete(held);
  try {
    await removeStored(id);
    rememberPlace(id, undefined);
    otherTabs.postMessage(id);
  } catch (error) {
    notify({ kind: "error", text: `Storage could not be changed. ${messageOf(error)}` });
  }
  await refreshEntries();
}

/** Merges another of this browser's workspaces into the open one. */
export async function mergeStored(id: string): Promise<void> {
  const other = await load(id);
  const report = other && session.peek()?.merge(other.workspace);
  if (report) announce([report]);
}

/** Opens workspace files as one new workspace, or merges them `into` an open one. */
export async function importFiles(files: readonly File[], into?: Session): Promise<void> {
  const workspaces: Workspace[] = [];
  for (const file of files) {
    try {
      workspaces.push(await readWorkspaceFile(file));
    } catch (error) {
      notify({
        kind: "error",
        text: `Nothing was imported from ${file.name}. ${messageOf(error)}`,
      });
    }
  }
  const first = into ? undefined : workspaces.shift();
  const target = first ? await create(first) : into;
  if (target && workspaces.length > 0) announce(workspaces.map((other) => target.merge(other)));
}

function announce(reports: readonly MergeReport[]) {
  const total = (key: keyof MergeReport) => reports.reduce((sum, report) => sum + report[key], 0);
  const parts = [
    `${count(total("added"), "sentence")} added`,
    `${total("updated")} updated`,
    count(total("disputed"), "disagreement"),
  ];
  notify({ kind: "info", text: `Merged: ${parts.join(", ")}.` });
}
