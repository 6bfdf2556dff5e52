import { Icon } from "../../ui/Icon";

interface Props {
  /** For each sentence, whether it is done. */
  done: readonly boolean[];
  at: number;
  onChange: (index: number) => void;
}

/** A numbered button for each sentence of an exercise. */
export function SentencePicker({ done, at, onChange }: Props) {
  return (
    <fieldset class="row sentence-picker">
      <legend class="visually-hidden">Sentences</legend>
      {done.map((isDone, index) => (
        <button
          key={index}
          type="button"
          class="chip"
          aria-label={`Sentence ${index + 1}${isDone ? ", done" : ""}`}
          aria-pressed={index === at}
          onClick={() => onChange(index)}
        >
          {index + 1}
          {isDone && <Icon name="check" />}
        </button>
      ))}
    </fieldset>
  );
}
