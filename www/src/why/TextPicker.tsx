import { listDomains } from "../adapt/domains";
import { FileButton } from "../ui/FileButton";
import { Pending } from "./parts";
import { chosenId, chosenText, domains, file, texts } from "./texts";
import { useAnswer } from "./useAnswer";

/** Chooses the annotated text to study. */
export function TextPicker() {
  const listing = useAnswer(async () => {
    if (domains.peek().length === 0) domains.value = await listDomains();
  }, []);
  return (
    <>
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
      {listing.error && <Pending answer={listing} />}
    </>
  );
}
