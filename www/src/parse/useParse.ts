import { useEffect, useRef, useState } from "preact/hooks";
import type { Exported, Format, Reading } from "#wasm";
import type { Source, Tree } from "../engine/calls/parse";
import { EngineStopped, engine } from "../engine/client";
import { latestOnly } from "../engine/latest";
import { messageOf } from "../state/errors";
import type { Tone } from "../tree/marks";

export const PAGE_SIZE = 10;

export interface Request extends Source {
  /** Whether to show the text's own trees, if it has any. */
  preferGiven: boolean;
  /** The first sentence to show, from 0. */
  start: number;
}

export interface Result {
  reading: Reading;
  tone: Tone;
  start: number;
  trees: Tree[];
}

/**
 * Keeps a page of trees in step with `request`; with none, it rests. The last result stays until
 * the next is ready, and a long text goes on being read behind it.
 */
export function useParse(request: Request | undefined) {
  const { text, from = "auto", adapted = false, preferGiven, start = 0 } = request ?? {};
  const generation = engine.generation.value;
  const adaptation = adapted && engine.adapted.value;
  const [result, setResult] = useState<Result>();
  const [error, setError] = useState<string>();
  const [exported, setExported] = useState<number>();
  const open = useRef<{ key: unknown[]; reading: Reading } | undefined>(undefined);
  const [inTurn] = useState(() => latestOnly((job: () => Promise<void>) => job()));
  const exporting = useRef<AbortController | undefined>(undefined);

  useEffect(() => {
    if (text === undefined) return;
    let stale = false;
    const key = [text, from, adaptation, generation];

    async function update(source: Source) {
      if (!open.current?.key.every((part, index) => part === key[index])) {
        open.current = undefined;
        open.current = { key, reading: await engine.call((api) => api.openText(source)) };
      }
      const opened = open.current;
      const readMore = async () => {
        opened.reading = await engine.call((api) => api.readMore());
      };
      const unfinished = () => !stale && !opened.reading.done;
      while (unfinished() && opened.reading.sentences < start + PAGE_SIZE) await readMore();

      const tone = preferGiven && opened.reading.annotated ? "given" : adapted ? "adapted" : "base";
      const trees = await engine.call((api) => api.trees(tone, start, start + PAGE_SIZE));
      if (stale) return;
      setError(undefined);
      setResult({ reading: opened.reading, tone, start, trees });
      while (unfinished()) {
        await readMore();
        if (!stale) setResult({ reading: opened.reading, tone, start, trees });
      }
    }

    inTurn(() => update({ text, from, adapted })).catch((cause) => {
      open.current = undefined;
      if (stale || cause instanceof EngineStopped) return;
      setResult(undefined);
      setError(messageOf(cause));
    });
    return () => {
      stale = true;
    };
  }, [text, from, adapted, adaptation, generation, preferGiven, start]);

  /** Parses all that was read, and writes it. Gives nothing if cancelled, or if the text changes. */
  async function write(format: Format): Promise<Exported | undefined> {
    const opened = open.current;
    if (!result || !opened) return undefined;
    exporting.current?.abort();
    const own = new AbortController();
    exporting.current = own;
    const wanted = () => !own.signal.aborted && open.current === opened;
    try {
      while (result.tone !== "given" && wanted()) {
        const ready = await engine.call((api) => api.parseMore());
        if (ready >= result.reading.sentences) break;
        setExported(ready);
      }
      return wanted() ? await engine.call((api) => api.exportText(result.tone, format)) : undefined;
    } finally {
      setExported(undefined);
    }
  }

  return { result, error, write, exported, cancelExport: () => exporting.current?.abort() };
}
