import { batch, signal } from "@preact/signals";
import type { Course, Lap, Trial } from "#wasm";
import type { RaceFile } from "../engine/calls/compare";
import { fetchModel, shippedModel } from "../engine/catalogue";
import { engine } from "../engine/client";
import { Connection, EngineStopped } from "../engine/connection";
import { type Domain, fetchDomainFile } from "../engine/domains";
import { messageOf } from "../state/errors";
import { fileBytes } from "../ui/files";
import { insiders, needingSource, setup, votingModels } from "./setup";

/** One parser's trees for the test sentences. */
export interface Parses extends Pick<Lap, "trees" | "tallies"> {
  /** How many sentences it learned from. */
  size: number;
}

/** One race. It has a worker of its own, so the rest of the page stays free and stopping is instant. */
export class Race {
  readonly title: string;
  readonly credit: string;
  readonly keepTags = setup.keepTags.peek();
  /** The models that were trained on this text, going by its name or by its words. */
  readonly insiders = signal(insiders.peek());
  readonly state = signal<"running" | "finished" | "stopped">("running");
  readonly failure = signal<string | undefined>(undefined);
  readonly course = signal<Course | undefined>(undefined);
  /** How many trials have run. */
  readonly done = signal(0);
  readonly lap = signal<Lap | undefined>(undefined);
  /** The base's parses, and each entrant's from its first draw at its largest size so far. */
  readonly parses = signal<Record<string, Parses>>({});
  readonly #connection = new Connection(() => {});

  /** Starts on `text`, with the rest of the set-up as it stands. */
  constructor(text: Domain | File) {
    this.title = text.name;
    this.credit = text instanceof File ? "The file’s last third is the test set." : text.credit;
    this.#run(text).then(
      () => this.#end("finished"),
      (error) => this.#fail(error),
    );
  }

  stop(): void {
    this.#end("stopped");
  }

  async #run(text: Domain | File) {
    const plan = {
      methods: setup.methods.peek(),
      sizes: setup.sizes.peek(),
      draws: setup.draws.peek(),
      seed: setup.seed.peek(),
      keepTags: this.keepTags,
    };
    const [files] = await Promise.all([gather(text), this.#connection.start()]);
    const { course, lap, familiar } = await this.#connection.call((api) =>
      api.startRace(files, plan, this.title),
    );
    this.course.value = course;
    this.insiders.value = [...new Set([...this.insiders.peek(), ...familiar])];
    this.#show(lap, { entrant: "base", size: 0, draw: 0 }, 0);
    for (const [index, trial] of course.trials.entries()) {
      this.#show(
        await this.#connection.call((api) => api.runTrial(index, this.title)),
        trial,
        index + 1,
      );
    }
  }

  #show(lap: Lap, { entrant, size, draw }: Trial, done: number) {
    batch(() => {
      this.lap.value = lap;
      this.done.value = done;
      if (draw > 0) return;
      const parses = { trees: lap.trees, tallies: lap.tallies, size };
      this.parses.value = { ...this.parses.peek(), [entrant]: parses };
    });
  }

  #fail(error: unknown) {
    if (this.state.peek() !== "running") return;
    this.failure.value =
      error instanceof EngineStopped
        ? "The race stopped unexpectedly. Its files may be too large for this device."
        : messageOf(error);
    this.#end("stopped");
  }

  #end(state: "finished" | "stopped") {
    if (this.state.peek() === "running") this.state.value = state;
    this.#connection.close();
  }
}

function gather(text: Domain | File): Promise<RaceFile[]> {
  const file = async (role: RaceFile["role"], name: string, bytes: Promise<Uint8Array>) => ({
    role,
    name,
    bytes: await bytes,
  });
  const source = needingSource.peek().length > 0 ? setup.source.peek() : undefined;
  return Promise.all([
    file("model", engine.base.peek()?.name ?? "The base model", engine.baseBytes()),
    ...votingModels.peek().map((id) => file("model", shippedModel(id)?.name ?? id, fetchModel(id))),
    ...(source ? [file("source", source.name, fileBytes(source))] : []),
    ...(text instanceof File
      ? [file("pool", text.name, fileBytes(text))]
      : (["pool", "test"] as const).map((role) =>
          file(role, text[role], fetchDomainFile(text[role])),
        )),
  ]);
}
