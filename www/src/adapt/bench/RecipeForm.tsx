import { SeedField } from "../../ui/SeedField";
import { METHODS, method, seed } from "../workspace/recipe";

/** Chooses how the approved trees are learned. */
export function RecipeForm() {
  return (
    <>
      <label class="labelled">
        Learn by
        <select
          class="field"
          value={method.value}
          onChange={({ currentTarget }) => {
            method.value = currentTarget.value;
          }}
        >
          {METHODS.map(({ name, title }) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <p class="note">{METHODS.find(({ name }) => name === method.value)?.summary}.</p>
      <SeedField seed={seed} />
    </>
  );
}
