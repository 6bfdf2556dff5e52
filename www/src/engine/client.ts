import { batch, signal } from "@preact/signals";
import type { Remote } from "comlink";
import type { ModelInfo } from "#wasm";
import { messageOf } from "../state/errors";
import { notify } from "../state/notices";
import { Connection, EngineStopped } from "./connection";
import type { Api } from "./worker";

export { EngineStopped };

/** This many deaths in this short a time mean that another restart would not help. */
const GIVE_UP = { deaths: 3, milliseconds: 20_000 };

export interface ModelFile {
  name: string;
  /** Its name in the address. */
  id: string;
  bytes: Uint8Array;
}

/** The base model's file, kept for the next worker. */
let file: ModelFile | undefined;
let firstFile: () => Promise<ModelFile>;
let deaths: number[] = [];
let announceReady: (connection: Connection) => void;
let ready = nextWorker();
/** What `ready` has resolved to. */
let running: Connection | undefined;

/** The page's side of the worker that owns the models. */
export const engine = {
  /** The base model, once it has loaded. */
  base: signal<(ModelInfo & Omit<ModelFile, "bytes"> & { checksum: number }) | undefined>(
    undefined,
  ),
  /** The adapted model in the worker, if there is one. Whoever refits it sets a new object. */
  adapted: signal<{ name: string; sentences: number; raw?: number } | undefined>(undefined),
  /** Goes up when the worker has lost everything but its base model, or has a new one. */
  generation: signal(0),
  /** How much of a downloading model has arrived, from 0 to 1. */
  progress: signal(0),
  /** Why there is no worker. Calls wait until `start` succeeds. */
  failure: signal<string | undefined>(undefined),

  /** Starts a worker. The first call says where its model comes from. */
  async start(source = firstFile): Promise<void> {
    firstFile = source;
    engine.failure.value = undefined;
    let started = false;
    const connection = new Connection(() => started && restart());
    try {
      const [model] = await Promise.all([file ?? firstFile(), connection.start()]);
      await load(connection, model);
      started = true;
      running = connection;
      announceReady(connection);
    } catch (error) {
      connection.close();
      engine.failure.value = `The parser could not start. ${
        error instanceof EngineStopped ? "Check your connection." : messageOf(error)
      }`;
    }
  },

  /** Sends a call to the worker as soon as that is ready. Rejects with `EngineStopped` if it dies. */
  async call<T>(use: (api: Remote<Api>) => Promise<T>): Promise<T> {
    return (running ?? (await ready)).call(use);
  },

  /** The base model's file, for work in another worker. */
  async baseBytes(): Promise<Uint8Array> {
    if (!engine.failure.peek()) await ready;
    return (file ?? (await firstFile())).bytes;
  },

  /** Makes a model file the base model. */
  async useModel(chosen: ModelFile): Promise<void> {
    await load(await ready, chosen);
  },
};

function nextWorker() {
  return new Promise<Connection>((resolve) => {
    announceReady = resolve;
  });
}

async function load(connection: Connection, model: ModelFile) {
  const info = await connection.call((api) => api.loadBase(model.bytes));
  // A model file ends with its checksum.
  const checksum = model.bytes.slice(-4).reduce((sum, byte) => sum * 256 + byte, 0);
  batch(() => {
    if (file) engine.generation.value++;
    file = model;
    engine.adapted.value = undefined;
    engine.base.value = { ...info, checksum, name: model.name, id: model.id };
  });
}

function restart() {
  ready = nextWorker();
  running = undefined;
  engine.adapted.value = undefined;
  const now = performance.now();
  deaths = [...deaths.filter((time) => now - time < GIVE_UP.milliseconds), now];
  if (deaths.length >= GIVE_UP.deaths) {
    engine.failure.value = "The parser keeps stopping. The text may be too large for this device.";
    return;
  }
  notify({ kind: "warning", text: "The parser stopped unexpectedly and was restarted." });
  engine.start();
}
