import { useEffect, useState } from "preact/hooks";
import { nearness } from "#wasm";
import { catalogue, type ShippedModel } from "../engine/catalogue";
import { fetchBytes } from "../engine/fetch";

const PAUSE_MILLISECONDS = 300;

export interface Nearness {
  model: ShippedModel;
  /** From 0 to 1. */
  share: number;
}

const profiles = new Map<string, Uint8Array>();

async function measure(text: string, model: ShippedModel): Promise<Nearness> {
  const profile = profiles.get(model.id) ?? (await fetchBytes(`models/${model.profile}.profile`));
  profiles.set(model.id, profile);
  return { model, share: nearness(text, profile) };
}

/**
 * The shipped models, nearest to `text` first, once typing pauses. It downloads their profiles
 * and no model. If that fails there is no list, and the next text tries again.
 */
export function useNearness(text: string): Nearness[] {
  const [ranking, setRanking] = useState<Nearness[]>([]);
  useEffect(() => {
    let stale = false;
    const timer = setTimeout(async () => {
      const profiled = catalogue.filter((model) => model.profile);
      const found = await Promise.all(profiled.map((model) => measure(text, model))).catch(
        () => [],
      );
      if (!stale) setRanking(found.sort((a, b) => b.share - a.share));
    }, PAUSE_MILLISECONDS);
    return () => {
      stale = true;
      clearTimeout(timer);
    };
  }, [text]);
  return ranking;
}
