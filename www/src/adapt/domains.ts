import { Batch, Workspace } from "#wasm";
import { fetchBytes } from "../engine/fetch";
import { create } from "./library";
import { pacer } from "./pacer";

/** A kind of text that comes with the site: an entry of `domains/index.json`. */
export interface Domain {
  id: string;
  name: string;
  description: string;
  /** A sentence of its pool. */
  example?: string;
  credit: string;
  pool: string;
  test: string;
}

const SENTENCES_PER_SLICE = 50;

const fetchText = async (path: string) =>
  new TextDecoder().decode(await fetchBytes(`domains/${path}`));

export async function listDomains(): Promise<Domain[]> {
  return JSON.parse(await fetchText("index.json"));
}

/** Opens a new workspace with the domain's pool and test set. */
export async function startDomain(domain: Domain): Promise<void> {
  const [pool, test] = await Promise.all([fetchBatch(domain.pool), fetchBatch(domain.test)]);
  const workspace = new Workspace(domain.name, domain.credit);
  workspace.add(pool, "pool");
  workspace.add(test, "test");
  await create(workspace);
}

async function fetchBatch(path: string) {
  const sentences = (await fetchText(path)).split(/(?<=\n\n)/);
  const [batch, pace] = [new Batch(), pacer()];
  for (let at = 0; at < sentences.length; at += SENTENCES_PER_SLICE) {
    batch.extend(sentences.slice(at, at + SENTENCES_PER_SLICE).join(""));
    await pace();
  }
  return batch;
}
