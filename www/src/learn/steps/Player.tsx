import { useEffect, useState } from "preact/hooks";
import { useShown } from "../../state/shown";
import { Icon } from "../../ui/Icon";

const PACE_MILLISECONDS = 1100;

interface Props {
  /** How many steps have been taken, from 0 to `steps`. */
  at: number;
  steps: number;
  onChange: (at: number) => void;
}

/** Play, step and reset, for an algorithm that has already run. */
export function Player({ at, steps, onChange }: Props) {
  const [wanted, setPlaying] = useState(false);
  const ended = at >= steps;
  const playing = useShown() && wanted && !ended;
  useEffect(() => {
    if (!playing) return setPlaying(false);
    const timer = setTimeout(() => onChange(at + 1), PACE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [playing, at]);

  function moveTo(next: number) {
    setPlaying(false);
    onChange(Math.min(steps, next));
  }

  function play() {
    if (ended) onChange(0);
    setPlaying(!playing);
  }

  return (
    <div class="row player">
      <button
        type="button"
        class="button small primary"
        onClick={() => moveTo(at + 1)}
        aria-disabled={ended}
      >
        <Icon name="step" /> Step
      </button>
      <button type="button" class="button small" onClick={play}>
        <Icon name={playing ? "pause" : "play"} /> {playing ? "Pause" : "Play"}
      </button>
      <button type="button" class="button small" onClick={() => moveTo(0)}>
        <Icon name="reset" /> Reset
      </button>
      <input
        type="range"
        aria-label="Steps taken"
        max={steps}
        value={at}
        onInput={({ currentTarget }) => moveTo(currentTarget.valueAsNumber)}
      />
      <span class="note">
        {at} of {steps}
      </span>
    </div>
  );
}
