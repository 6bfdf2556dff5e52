import { type Remote, wrap } from "comlink";
import { wasmModule } from "./module";
import type { Api } from "./worker";
// Inline, it comes under the page's security policy, and also starts from a file on disk.
import EngineWorker from "./worker?worker&inline";

/** A call's worker died before it could answer. The user has been told, and another is starting. */
export class EngineStopped extends Error {
  constructor() {
    super("The parser stopped before it could finish.");
  }
}

/** One worker, from its start to its death. */
export class Connection {
  readonly #worker = new EngineWorker();
  readonly #api = wrap<Api>(this.#worker);
  readonly #waiting = new Set<(error: EngineStopped) => void>();
  readonly #onDeath: () => void;
  #closed = false;

  constructor(onDeath: () => void) {
    this.#onDeath = onDeath;
    this.#worker.addEventListener("error", () => this.#die());
  }

  async start(): Promise<void> {
    const module = await wasmModule;
    await this.call((api) => api.start(module));
    // A browser that kills a worker sends no event, but it does release the worker's locks.
    const lock = `regraft-worker-${Math.random()}`;
    this.call((api) => api.holdLock(lock)).then(
      () => navigator.locks.request(lock, () => this.#die()),
      // Pages served over plain HTTP, or with storage blocked, have no locks.
      () => {},
    );
  }

  call<T>(use: (api: Remote<Api>) => Promise<T>): Promise<T> {
    if (this.#closed) return Promise.reject(new EngineStopped());
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      use(this.#api)
        .then(resolve, (error) => {
          // A trap, such as a panic or lack of memory, leaves the wasm instance unfit for use.
          if (error?.name === "RuntimeError") this.#die();
          else reject(error);
        })
        .finally(() => this.#waiting.delete(reject));
    });
  }

  close(): void {
    this.#closed = true;
    this.#worker.terminate();
    for (const reject of this.#waiting) reject(new EngineStopped());
  }

  #die() {
    if (this.#closed) return;
    this.close();
    this.#onDeath();
  }
}
