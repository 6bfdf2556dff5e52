import { Batch, Workspace } from "#wasm";
import { type Domain, fetchDomainText } from "../engine/domains";
import { create } from "./library";
import { pacer } from "./pacer";

export { type Domain, listDomains } from "../engine/domains";

const SENTENCES_PER_SLICE = 50;

/** Opens a new workspace with the domain's pool and test set. */
export async function startDomain(domain: Domain): Promise<void> {
  const [pool, test] = await Promise.all([fetchBatch(domain.pool), fetchBatch(domain.test)]);
  const workspace = new Workspace(domain.name, domain.credit);
  workspace.add(pool, "pool");
  workspace.add(test, "test");
  await create(workspace);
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
