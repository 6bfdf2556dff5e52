import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { trainRequests } from "./train-requests.ts";
import { treebankDomains } from "./treebank-domains.ts";

const INDEX = "domains/index.json";

const LICENCES = {
  "licenses/LICENSE-MIT.txt": "../LICENSE-MIT",
  "licenses/LICENSE-APACHE.txt": "../LICENSE-APACHE",
  "licenses/crates.md": "pkg/licenses.md",
  "licenses/font.txt": "node_modules/@fontsource-variable/literata/LICENSE",
};

/** Adds the models with their cards, the domains and the licences to the site. */
export function siteData(): Plugin {
  const folder = process.env.REGRAFT_TREEBANKS;
  const made = [trainRequests(), ...(folder ? treebankDomains(folder) : [])];
  const domains = [...JSON.parse(readFileSync(INDEX, "utf8")), ...made.map(({ entry }) => entry)];
  return {
    name: "site-data",
    config: () => ({ define: { SITE_DOMAINS: JSON.stringify(domains) } }),
    generateBundle() {
      const files = new Map<string, string | Uint8Array>();
      for (const [name, path] of Object.entries(LICENCES)) files.set(name, readFileSync(path));
      for (const path of [
        ...list("../models", /\.(regraft|profile|counts|joint|md)$/),
        ...list("domains", /\.(conllu|txt|md)$/),
      ]) {
        files.set(path.replace("../", ""), readFileSync(path));
      }
      for (const [name, text] of made.flatMap((domain) => domain.files)) {
        files.set(`domains/${name}`, text);
      }
      for (const [fileName, source] of files) this.emitFile({ type: "asset", fileName, source });
    },
  };
}

function list(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
}
