import { FileButton } from "../ui/FileButton";
import { chosenId, chosenText, file, texts } from "./texts";

/** Chooses the annotated text to study. */
export function TextPicker() {
  return (
    <fieldset class="row why-texts">
      <legend class="visually-hidden">Text to study</legend>
      {texts.value.map(({ id, name }) => (
        <button
          key={id}
          type="button"
          class="chip"
          aria-pressed={id === chosenText.value?.id}
          onClick={() => {
            chosenId.value = id;
          }}
        >
          {name}
        </button>
      ))}
      <FileButton
        class="button small quiet"
        name="treebank"
        onFiles={([opened]) => {
          file.value = opened;
          chosenId.value = "file";
        }}
      >
        Open a CoNLL-U file…
      </FileButton>
    </fieldset>
  );
}
