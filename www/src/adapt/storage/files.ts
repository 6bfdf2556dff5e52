import { type Workspace, WorkspaceLoader } from "#wasm";
import { download } from "../../ui/download";
import { pacer } from "../workspace/pacer";
import { readStored } from "./database";

const MEDIA_TYPE = "application/jsonl";
const SUFFIX = ".regraft.jsonl";
const BYTES_PER_READ = 128 * 1024;

/** A workspace's name as the start of a file's name. */
export function fileStem(name: string): string {
  return (
    name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-") ?? "workspace"
  );
}

/** Whether a file begins as a workspace does, whatever it is called. */
export async function isWorkspaceFile(file: File): Promise<boolean> {
  return /^\s*\{.*"regraft-workspace"/.test(await file.slice(0, 200).text());
}

export async function readWorkspaceFile(file: Blob): Promise<Workspace> {
  const loader = new WorkspaceLoader();
  for (let at = 0; at < file.size; at += BYTES_PER_READ) {
    loader.push(new Uint8Array(await file.slice(at, at + BYTES_PER_READ).arrayBuffer()));
  }
  return loader.finish();
}

export async function readStoredWorkspace(id: string) {
  const [loader, encoder] = [new WorkspaceLoader(), new TextEncoder()];
  const stored = await readStored(id, (part) => loader.push(encoder.encode(part)));
  return { workspace: loader.finish(), id, ...stored };
}

/** Downloads what storage has of a workspace that will not load, so that it can be mended. */
export async function downloadStored(id: string, name: string): Promise<void> {
  const parts: string[] = [];
  await readStored(id, (part) => parts.push(part));
  download(fileStem(name) + SUFFIX, new Blob(parts), MEDIA_TYPE);
}

export async function downloadWorkspace(workspace: Workspace): Promise<void> {
  // Edits made while a large file is being written must not tear it.
  const copy = workspace.snapshot();
  const pace = pacer();
  const parts = [new Blob([copy.header()])];
  for (const number of copy.pageNumbers()) {
    parts.push(new Blob([copy.page(number)]));
    await pace();
  }
  const name = fileStem(copy.summary().title.name) + SUFFIX;
  copy.free();
  download(name, new Blob(parts), MEDIA_TYPE);
}
