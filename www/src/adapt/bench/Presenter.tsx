import { useEffect, useState } from "preact/hooks";
import { useShown } from "../../state/shown";
import { Icon } from "../../ui/Icon";
import type { Session } from "../workspace/session";

/** Long enough to see each point arrive. */
const PAUSE_MILLISECONDS = 600;

/** Play, step and reset: feeds in the prepared answers, so that nobody has to annotate. */
export function Presenter({ session }: { session: Session }) {
  const [playing, setPlaying] = useState(false);
  const inSight = useShown();
  const { answers, prepared } = session.summary.value;
  const step = () => session.run({ kind: "feedAnswer", item: session.current.peek() });

  useEffect(() => {
    if (!playing) return;
    let stopped = false;
    (async () => {
      const going = () => inSight && !session.trainer.failure.peek();
      while (!stopped && going() && session.summary.peek().answers > 0 && step()) {
        const pause = new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
        await Promise.all([session.trainer.settled(), pause]);
      }
      if (!stopped) setPlaying(false);
    })();
    return () => {
      stopped = true;
    };
  }, [playing, session, inSight]);

  function reset() {
    setPlaying(false);
    session.run({ kind: "takeBackAnswers" });
  }

  if (answers + prepared === 0) return null;
  return (
    <fieldset class="presenter">
      <legend class="note">Or just watch it learn the prepared answers</legend>
      <button
        type="button"
        class="button small"
        disabled={answers === 0}
        onClick={() => setPlaying(!playing)}
      >
        <Icon name={playing ? "pause" : "play"} /> {playing ? "Pause" : "Play"}
      </button>
      <button type="button" class="button small" disabled={answers === 0} onClick={step}>
        <Icon name="step" /> Step
      </button>
      <button
        type="button"
        class="button small"
        title="Takes back the prepared answers. Your own corrections stay."
        disabled={prepared === 0}
        onClick={reset}
      >
        <Icon name="reset" /> Reset
      </button>
    </fieldset>
  );
}
