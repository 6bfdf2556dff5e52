import { engine } from "../engine/client";
import { Callout } from "../ui/Callout";

/** Stands where the trees will be. */
export function NoTrees({ empty, error }: { empty: boolean; error?: string }) {
  if (empty) return <p class="parse-blank">There is no text to parse yet.</p>;
  if (error) return <Callout kind="error">This text could not be read. {error}</Callout>;
  if (engine.failure.value) return null;
  return (
    <div class="parse-blank">
      {engine.base.value ? "Parsing…" : "Fetching the model…"}
      {!engine.base.value && (
        <progress aria-label="Download of the model" value={engine.progress.value} />
      )}
    </div>
  );
}
