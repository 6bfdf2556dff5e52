// The calls of a race, which runs in a worker of its own.

import { type Plan, RaceFiles, type RunningRace } from "#wasm";
import { messageOf } from "../../state/errors";

export interface RaceFile {
  role: "model" | "pool" | "test" | "source";
  name: string;
  bytes: Uint8Array;
}

let race: RunningRace | undefined;

export const racing = {
  /** The first model is the one to adapt. Returns the trials, the unadapted model's lap, and the
   * names of the models that seem to have been trained on the pool. */
  startRace(given: RaceFile[], plan: Plan, title: string) {
    const files = new RaceFiles();
    for (const { role, name, bytes } of given) {
      try {
        files.add(role, bytes);
      } catch (error) {
        if (error instanceof WebAssembly.RuntimeError) throw error;
        throw new Error(`Could not read ${name}. ${messageOf(error)}`);
      }
    }
    const insiders = files.insiders();
    const models = given.filter(({ role }) => role === "model");
    const familiar = models.filter((_, index) => insiders[index]).map(({ name }) => name);
    race = files.start(plan);
    return { course: race.course(), lap: race.lap(title), familiar };
  },

  runTrial(index: number, title: string) {
    if (!race) throw new Error("No race has started.");
    race.run(index);
    return race.lap(title);
  },
};
