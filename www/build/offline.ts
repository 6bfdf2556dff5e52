import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { type Plugin, transformWithOxc } from "vite";

const SOURCE = "offline/service-worker.ts";
const WORKER = "service-worker.js";

/** Whether a first visit keeps this file of the site. The rest are large, optional or documents. */
const isEager = (path: string): boolean =>
  path.startsWith("models/")
    ? path === "models/en_neural.regraft" || path.endsWith(".profile")
    : !/^licenses\/|^domains\/en_|\.md$/.test(path);

/** The paths of a site's files, with `/` between folders. */
function filesOf(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** Writes the service worker of a finished site, with the hash of each of its files. */
export async function writeServiceWorker(folder: string): Promise<void> {
  const entry = (path: string) => {
    const hash = createHash("sha256")
      .update(readFileSync(join(folder, path)))
      .digest("base64");
    return [path, { integrity: `sha256-${hash}`, eager: isEager(path) }];
  };
  const files = Object.fromEntries(
    filesOf(folder)
      .filter((path) => path !== WORKER)
      .map(entry),
  );
  const { code } = await transformWithOxc(readFileSync(SOURCE, "utf8"), SOURCE);
  const script = code.replace(/^export \{\};$/m, "");
  writeFileSync(join(folder, WORKER), `const FILES = ${JSON.stringify(files)};\n${script}`);
}

export function offline(): Plugin {
  return {
    name: "offline",
    writeBundle: ({ dir }) => writeServiceWorker(dir ?? "../dist"),
  };
}
