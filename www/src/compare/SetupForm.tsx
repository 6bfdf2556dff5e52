import { useState } from "preact/hooks";
import { type Domain, domainById, domains } from "../engine/domains";
import { titleOf } from "../engine/methods";
import type { Linked } from "../state/linked";
import { Callout } from "../ui/Callout";
import { FileButton } from "../ui/FileButton";
import { Icon } from "../ui/Icon";
import { SeedField } from "../ui/SeedField";
import {
  chosenText,
  DRAWS,
  insiders,
  METHODS,
  needingSource,
  SIZES,
  SOURCE_MODELS,
  setup,
} from "./setup";

interface Props {
  running: boolean;
  onStart: (text: Domain | File) => void;
  onStop: () => void;
}

const list = new Intl.ListFormat("en");

/** Chooses the text, the methods and the sizes. */
export function SetupForm({ running, onStart, onStop }: Props) {
  const text = chosenText.value;
  const lacksSource = needingSource.value.length > 0 && !setup.source.value;
  const ready = setup.methods.value.length > 0 && setup.sizes.value.length > 0 && !lacksSource;
  return (
    <section class="card stack race-setup" aria-label="Set up a race">
      <TextChoice />
      <Chips
        legend="Methods"
        atFirst={4}
        chosen={setup.methods}
        options={METHODS.map(({ name, title, summary }) => ({
          value: name,
          label: title,
          summary: `${summary}. Its short name is ${name}`,
        }))}
      />
      <SourceTreebank />
      <Chips
        legend="Sentences to learn from"
        chosen={setup.sizes}
        options={SIZES.map((size) => ({ value: size, label: String(size) }))}
      />
      <MoreSettings />
      {insiders.value.length > 0 && (
        <Callout kind="warning">
          {list.format(insiders.value)} was trained on the treebank under test. It has seen the
          sentences to learn from, so scores that use it are not a fair test.
        </Callout>
      )}
      <button
        type="button"
        class={running ? "button" : "button primary"}
        disabled={!running && !ready}
        onClick={() => (running ? onStop() : onStart(text))}
      >
        <Icon name={running ? "close" : "play"} />
        {running ? "Cancel" : "Start the race"}
      </button>
    </section>
  );
}

function TextChoice() {
  const text = chosenText.value;
  return (
    <div class="race-field">
      <div class="row spread">
        <label class="eyebrow" for="race-text">
          Kind of text
        </label>
        <FileButton
          class="button small quiet"
          name="treebank"
          onFiles={([file]) => {
            setup.file.value = file;
          }}
        >
          Your own CoNLL-U
        </FileButton>
      </div>
      <select
        id="race-text"
        class="field"
        value={text instanceof File ? "" : text.id}
        onChange={({ currentTarget }) => {
          const domain = domainById.read(currentTarget.value);
          if (!domain) return;
          setup.file.value = undefined;
          setup.domain.value = domain;
        }}
      >
        {domains.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
        {text instanceof File && <option value="">{text.name}</option>}
      </select>
    </div>
  );
}

function SourceTreebank() {
  const [names, source] = [needingSource.value, setup.source.value];
  if (names.length === 0) return null;
  return (
    <div class="race-field race-source">
      <p role="status">
        {source
          ? `Source treebank: ${source.name}. Each trial retrains on all of it, which takes minutes for thousands of sentences.`
          : `A source treebank is needed for ${list.format(names.map((name) => `“${titleOf(name)}”`))}. Drop a CoNLL-U file of the old kind of text here.`}
      </p>
      <FileButton
        name="source"
        onFiles={([file]) => {
          setup.source.value = file;
        }}
      >
        {source ? "Choose another" : "Choose the source treebank"}
      </FileButton>
    </div>
  );
}

function MoreSettings() {
  return (
    <details>
      <summary>More settings</summary>
      <div class="stack">
        {SOURCE_MODELS.length > 0 && (
          <Chips
            legend="Further source models"
            hint="They vote beside the base in the first three methods, which then race both with and without them."
            chosen={setup.models}
            options={SOURCE_MODELS.map(({ id, name, description }) => ({
              value: id,
              label: name,
              summary: description,
            }))}
          />
        )}
        <label class="row spread">
          Random draws at each size
          <select
            class="field"
            value={setup.draws.value}
            onChange={({ currentTarget }) => {
              setup.draws.value = Number(currentTarget.value);
            }}
          >
            {DRAWS.map((draws) => (
              <option key={draws}>{draws}</option>
            ))}
          </select>
        </label>
        <SeedField seed={setup.seed} />
        <label class="row">
          <input
            type="checkbox"
            checked={setup.keepTags.value}
            onChange={({ currentTarget }) => {
              setup.keepTags.value = currentTarget.checked;
            }}
          />
          Give test sentences their right tags
        </label>
      </div>
    </details>
  );
}

interface ChipsProps<T> {
  legend: string;
  hint?: string;
  /** How many options to show, besides the chosen, until more are asked for. */
  atFirst?: number;
  options: { value: T; label: string; summary?: string }[];
  chosen: Linked<T[]>;
}

/** A choice of any number of options. A line under them explains the one last pointed at. */
function Chips<T>({ legend, hint, atFirst = Infinity, options, chosen }: ChipsProps<T>) {
  const [explained, setExplained] = useState(options[0]);
  const [all, setAll] = useState(false);
  const shown = options.filter(
    ({ value }, index) => all || index < atFirst || chosen.value.includes(value),
  );
  const toggle = (value: T) => {
    // A chip must not vanish from under the pointer.
    if (shown.length > atFirst) setAll(true);
    const others = chosen.value.filter((other) => other !== value);
    chosen.value = others.length < chosen.value.length ? others : [...others, value];
  };
  return (
    <fieldset class="race-field">
      <legend class="eyebrow">{legend}</legend>
      <div class="row chips">
        {shown.map((option) => (
          <button
            key={option.label}
            type="button"
            class="chip"
            aria-pressed={chosen.value.includes(option.value)}
            aria-description={option.summary}
            onClick={() => toggle(option.value)}
            onFocus={() => setExplained(option)}
            onPointerEnter={() => setExplained(option)}
          >
            {option.label}
          </button>
        ))}
        {options.length > atFirst && (
          <button
            type="button"
            class="button small quiet"
            aria-expanded={all}
            onClick={() => setAll(!all)}
          >
            {all ? "Fewer" : "More"} {legend.toLowerCase()}
          </button>
        )}
      </div>
      {hint && <p class="note">{hint}</p>}
      {!hint && explained?.summary && (
        <p class="note chip-summary">
          <b>{explained.label}</b>: {explained.summary}.
        </p>
      )}
    </fieldset>
  );
}
