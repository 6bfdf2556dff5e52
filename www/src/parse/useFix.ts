import { useEffect, useRef, useState } from "preact/hooks";
import type { Sentence } from "#wasm";
import type { FixCard } from "../adapt/fix/FixCard";
import type { Placed } from "../adapt/fix/place";
import { attempt } from "../state/attempt";

interface Fixing {
  /** Which of the page's trees. */
  index: number;
  placed: Placed;
  Card: typeof FixCard;
}

/** The one tree that is being corrected in place. That ends when `page` changes or the view is left. */
export function useFix(page: readonly unknown[], inSight: boolean) {
  const [fixing, setFixing] = useState<Fixing>();
  const turn = useRef(0);

  function stop() {
    turn.current++;
    setFixing(undefined);
  }

  useEffect(stop, [inSight]);
  useEffect(() => {
    if (inSight) fixing?.placed.withdraw();
    stop();
  }, page);

  const start = (index: number, sentence: Sentence, own: boolean) =>
    attempt(async () => {
      const mine = ++turn.current;
      const [{ FixCard: Card }, { place }] = await Promise.all([
        import("../adapt/fix/FixCard"),
        import("../adapt/fix/place"),
      ]);
      if (mine !== turn.current) return;
      const placed = await place(sentence, own);
      if (mine === turn.current) setFixing({ index, placed, Card });
    });

  return { fixing, start, stop };
}
