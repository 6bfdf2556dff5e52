import { oneOf } from "../state/linked";
import { fetchBytes } from "./fetch";

/** A kind of text that comes with the site. */
export interface Domain {
  id: string;
  name: string;
  description: string;
  /** A sentence of its pool. */
  example?: string;
  credit: string;
  pool: string;
  test: string;
  /** More of its sentences, one a line, with no trees. */
  raw?: string;
}

/** Filled in by `build/site-data.ts`. */
declare const SITE_DOMAINS: [Domain, ...Domain[]];

/** Every domain. The first differs most plainly from the English model's text. */
export const domains = SITE_DOMAINS;

/** A domain in an address. */
export const domainById = oneOf(domains, ({ id }) => id);

/** Downloads one of a domain's files. */
export const fetchDomainFile = (path: string) => fetchBytes(`domains/${path}`);

export const fetchDomainText = async (path: string) =>
  new TextDecoder().decode(await fetchDomainFile(path));
