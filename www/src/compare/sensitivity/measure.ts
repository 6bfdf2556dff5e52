import type { Sensitivity } from "#wasm";
import { engine } from "../../engine/client";
import { fileBytes } from "../../ui/files";

export interface Measured {
  name: string;
  sensitivity: Sensitivity;
}

export interface Files {
  baseline: File[];
  targets: File[];
  outside: File[];
}

const read = async (file: File) => ({
  name: file.name.replace(/\.conll[ux]?$/, ""),
  bytes: await fileBytes(file),
});

/** Measures the page's models and any outside parsers. Gives nothing if `signal` aborts. */
export async function measure(
  files: Files,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<Measured[] | undefined> {
  const [baseline, ...targets] = await Promise.all([...files.baseline, ...files.targets].map(read));
  if (!baseline) return undefined;
  const own = [{ name: engine.base.value?.name ?? "Base model", adapted: false }];
  if (engine.adapted.value) own.push({ name: "Adapted model", adapted: true });
  const measured: Measured[] = [];
  try {
    await engine.call((api) => api.openTestbed(baseline, targets));
    for (const [index, { name, adapted }] of own.entries()) {
      for (let done = 0; done < 1; ) {
        if (signal.aborted) return undefined;
        done = await engine.call((api) => api.parseTestbed(adapted));
        onProgress((index + done) / own.length);
      }
      measured.push({ name, sensitivity: await engine.call((api) => api.measureTestbed()) });
    }
    for (const file of await Promise.all(files.outside.map(read))) {
      const sensitivity = await engine.call((api) => api.measureOutput(file));
      measured.push({ name: file.name, sensitivity });
    }
    return measured;
  } finally {
    await engine.call((api) => api.closeTestbed());
  }
}
