import { randomSeed } from "#wasm";
import { type Linked, seed as seeds } from "../state/linked";

/** The number that fixes every random choice. */
export function SeedField({ seed }: { seed: Linked<number> }) {
  return (
    <div class="row seed-field">
      <label class="row spread">
        Random seed
        <input
          class="field"
          inputMode="numeric"
          size={8}
          defaultValue={seed.value}
          key={seed.value}
          onChange={({ currentTarget }) => {
            const typed = seeds.read(currentTarget.value.trim());
            currentTarget.setCustomValidity(
              typed === undefined ? "Type a whole number, such as 7." : "",
            );
            if (typed === undefined) currentTarget.reportValidity();
            else seed.value = typed;
          }}
        />
      </label>
      <button
        type="button"
        class="button small"
        aria-label="New seed"
        title="New random seed"
        onClick={() => {
          seed.value = randomSeed();
        }}
      >
        New
      </button>
    </div>
  );
}
