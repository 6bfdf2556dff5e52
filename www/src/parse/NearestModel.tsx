import { useId, useState } from "preact/hooks";
import type { ShippedModel } from "../engine/catalogue";
import { chooseModel, switching } from "../engine/choice";
import { engine } from "../engine/client";
import { Icon } from "../ui/Icon";
import { useNearness } from "./nearness";
import "./nearest.css";

/** A text with fewer bytes than this says too little about its kind. */
const LEAST_BYTES = 48;
/** A text that is less near than this to every model is like none of them. */
const LEAST_SHARE = 0.08;

/** One quiet line that names the model nearest to a text, and opens onto all of them. */
export function NearestModel({ text }: { text: string }) {
  if (new TextEncoder().encode(text).length < LEAST_BYTES) return null;
  return <Ranking text={text} />;
}

function Ranking({ text }: { text: string }) {
  const ranking = useNearness(text);
  const [open, setOpen] = useState(false);
  const id = useId();
  const nearest = ranking.find(({ share }) => share >= LEAST_SHARE);
  // The line keeps its room while it is empty, so that the trees do not jump.
  return (
    <aside class="nearest" aria-label="Nearest model">
      {ranking.length > 0 && (
        <div class="row">
          <button
            type="button"
            class="button small quiet"
            aria-expanded={open}
            aria-controls={id}
            onClick={() => setOpen(!open)}
          >
            {nearest ? `Nearest model: ${nearest.model.name}` : "No model is near this text"}
            <Icon name="chevron" />
          </button>
          {nearest && !open && <Use model={nearest.model} />}
        </div>
      )}
      <div id={id} class="card" hidden={!open || ranking.length === 0}>
        <ol>
          {ranking.map(({ model, share }) => (
            <li key={model.id}>
              <span>
                {model.name} <small class="muted">{model.description}</small>
              </span>
              <span class="nearest-bar" style={{ "--share": share }} />
              <span class="nearest-share">{Math.round(100 * share)}%</span>
              <Use model={model} />
            </li>
          ))}
        </ol>
        <p class="muted">
          How closely the runs of letters in these sentences match each model’s training text. It is
          no measure of accuracy, and it rises with the length of the text.
        </p>
      </div>
    </aside>
  );
}

function Use({ model }: { model: ShippedModel }) {
  if (engine.base.value?.id === model.id) return <span class="muted nearest-used">in use</span>;
  return (
    <button
      type="button"
      class="button small"
      aria-label={`Use it: ${model.name}`}
      disabled={switching.value}
      onClick={() => chooseModel(model.id)}
    >
      Use it
    </button>
  );
}
