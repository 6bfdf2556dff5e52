import { Batch, Workspace } from "#wasm";
import { type Domain, fetchDomainText } from "../../engine/domains";
import { pastedFile, withBatch } from "../intake/reading";
import { create, entries, open, refreshEntries, session } from "./library";
import { pacer } from "./pacer";

const SENTENCES_PER_SLICE = 50;

/** Whether a workspace is called `wanted`, perhaps with the number that tells namesakes apart. */
export const isNamed = (name: string | undefined, wanted: string): boolean =>
  name?.replace(/ \d+$/, "") === wanted;

/** Opens a new workspace with the domain's pool, raw text and test set. */
export async function startDomain(domain: Domain, name = domain.name): Promise<void> {
  const [pool, test] = await Promise.all([fetchBatch(domain.pool), fetchBatch(domain.test)]);
  const workspace = new Workspace(name, domain.credit);
  workspace.add(pool, "pool");
  workspace.add(test, "test");
  if (domain.raw) {
    const text = pastedFile(await fetchDomainText(domain.raw));
    await withBatch([text], "lines", false, (batch) => workspace.add(batch, "pool"));
  }
  await create(workspace);
}

/** Carries on in the latest workspace of that name, or starts one. */
export async function openDomain(domain: Domain, name = domain.name): Promise<void> {
  if (isNamed(session.peek()?.summary.peek().title.name, name)) return;
  await refreshEntries();
  const earlier = entries.peek().find((entry) => isNamed(entry.name, name));
  await (earlier ? open(earlier.id) : startDomain(domain, name));
}

async function fetchBatch(path: string) {
  const sentences = (await fetchDomainText(path)).split(/(?<=\n\n)/);
  const [batch, pace] = [new Batch(), pacer()];
  for (let at = 0; at < sentences.length; at += SENTENCES_PER_SLICE) {
    batch.extend(sentences.slice(at, at + SENTENCES_PER_SLICE).join(""));
    await pace();
  }
  return batch;
}
