import { fetchBytes } from "./fetch";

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

/** Downloads a domain's `pool` or `test`. */
export const fetchDomainFile = (path: string) => fetchBytes(`domains/${path}`);

export const fetchDomainText = async (path: string) =>
  new TextDecoder().decode(await fetchDomainFile(path));

export async function listDomains(): Promise<Domain[]> {
  return JSON.parse(await fetchDomainText("index.json"));
}
