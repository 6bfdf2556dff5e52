import instantiate, { type ModelInfo, Parser } from "#wasm";
import { models } from "../models";

/** The worker's calls for starting up. */
export const lifecycle = {
  async start(module: WebAssembly.Module): Promise<void> {
    await instantiate({ module_or_path: module });
  },

  /** Takes a lock and never lets go, so whoever gets it next knows that this worker has died. */
  holdLock: (name: string) =>
    new Promise<void>((held, refused) => {
      navigator.locks.request(name, () => new Promise(() => held())).catch(refused);
    }),

  /** Replaces the base model. If the bytes are refused, the old one stays. */
  loadBase(bytes: Uint8Array): ModelInfo {
    models.setBase(new Parser(bytes));
    return models.base().info();
  },
};
