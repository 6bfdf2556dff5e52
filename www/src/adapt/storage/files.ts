import { type Workspace, WorkspaceLoader } from "#wasm";
import { download } from "../../ui/download";
import { pacer } from "../pacer";

export const WORKSPACE_SUFFIX = ".regraft.jsonl";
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

/** Reads a workspace from the parts that storage keeps. */
export async function readWorkspaceParts(parts: readonly string[]): Promise<Workspace> {
  const [loader, encoder, pace] = [new WorkspaceLoader(), new TextEncoder(), pacer()];
  for (const part of parts) {
    loader.push(encoder.encode(part));
    await pace();
  }
  return loader.finish();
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
  const name = fileStem(copy.summary().title.name) + WORKSPACE_SUFFIX;
  copy.free();
  download(name, new Blob(parts), "application/jsonl");
}
