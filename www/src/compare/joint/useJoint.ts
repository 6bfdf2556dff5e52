import { useEffect, useState } from "preact/hooks";
import type { JointSteps } from "#wasm";
import { fetchModel } from "../../engine/catalogue";
import { engine } from "../../engine/client";
import { fetchBytes } from "../../engine/fetch";
import { latestOnly } from "../../engine/latest";
import { messageOf } from "../../state/errors";

const [UPPER, LOWER] = ["en_ewt", "en_craft"];

const parse = latestOnly(async (text: string) => {
  const steps = () => engine.call((api) => api.jointSteps(text));
  const found = await steps();
  if (found) return found;
  const weights = fetchBytes(`models/${UPPER}-${LOWER}.joint`);
  const files = await Promise.all([fetchModel(UPPER), fetchModel(LOWER), weights]);
  await engine.call((api) => api.loadJoint(files));
  return steps();
});

/** The rounds of the first sentence of `text`. The last result stays until the next is ready. */
export function useJoint(text: string) {
  const [outcome, setOutcome] = useState<{ result?: JointSteps; error?: string }>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    if (text.trim() === "") return;
    let stale = false;
    parse(text).then(
      (result) => stale || setOutcome({ result }),
      (cause) => stale || setOutcome({ error: messageOf(cause) }),
    );
    return () => {
      stale = true;
    };
  }, [text, attempt]);
  return { ...outcome, retry: () => setAttempt(attempt + 1) };
}
