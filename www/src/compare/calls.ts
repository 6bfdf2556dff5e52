// The calls of a race, which runs in a worker of its own.

import { type Plan, RaceFiles, type RunningRace } from "#wasm";
import { messageOf } from "../ui/errors";

export interface RaceFile {
  role: "model" | "pool" | "test" | "source";
  name: string;
  bytes: Uint8Array;
}

let race: RunningRace | undefined;

export const racing = {
  /** The first model is the one to adapt. Returns the trials, and the unadapted model's lap. */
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
    race = files.start(plan);
    return { course: race.course(), lap: race.lap(title) };
  },

  runTrial(index: number, title: string) {
    if (!race) throw new Error("No race has started.");
    race.run(index);
    return race.lap(title);
  },
};
