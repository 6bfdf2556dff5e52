import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { nearestName } from "#wasm";
import { Icon } from "../ui/Icon";

export interface Choice {
  value: string;
  name: string;
  title?: string;
  meaning?: string;
  /** With the word in question between asterisks. */
  example?: string;
}

interface Props {
  label: string;
  choices: readonly Choice[];
  current?: string;
  /** If given, text that names no choice is offered as a new one, under this title. */
  offerNew?: string;
  /** Whether any text will do: the box starts with the current value, and what is typed comes first. */
  free?: boolean;
  onPick: (value: string) => void;
}

/** A list to search by name or meaning, and choose from. */
export function Picker({ label, choices, current, offerNew, free, onPick }: Props) {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState<string>();
  const [at, setAt] = useState(
    Math.max(
      0,
      choices.findIndex(({ value }) => value === current),
    ),
  );

  const typed = query?.trim() ?? "";
  // In a free field, an emptied box means an empty value.
  const shown = search(choices, free && query === "" ? "_" : typed);
  if (offerNew && typed && !choices.some(({ name }) => name === typed)) {
    shown.splice(free ? 0 : shown.length, 0, { value: typed, name: typed, title: offerNew });
    const names = choices.map(({ name }) => name);
    const meant = free ? undefined : nearestName(typed, names);
    if (meant && !shown.some(({ name }) => name === meant)) {
      const choice = choices[names.indexOf(meant)] as Choice;
      shown.splice(-1, 0, { ...choice, title: `Did you mean ${meant}?` });
    }
  }

  useLayoutEffect(() => {
    // After a frame, when the popover around it is showing and can scroll.
    const frame = requestAnimationFrame(() =>
      list.current?.children[at]?.scrollIntoView({ block: "nearest" }),
    );
    return () => cancelAnimationFrame(frame);
  }, [at, query]);

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const choice = shown[at];
    if (step && choice) setAt((at + step + shown.length) % shown.length);
    else if (event.key === "Enter" && choice && !event.isComposing) onPick(choice.value);
    else return;
    event.preventDefault();
  }

  return (
    <div class={offerNew ? "picker explained" : "picker"}>
      <label for={id}>{label}</label>
      <input
        id={id}
        class="field"
        type="text"
        role="combobox"
        placeholder={
          offerNew && !free ? "Search, or type a new one" : free ? "Type or choose" : "Search"
        }
        autocomplete="off"
        autocapitalize="none"
        spellcheck={false}
        aria-autocomplete="list"
        aria-expanded={shown.length > 0}
        aria-controls={`${id}-list`}
        aria-activedescendant={shown[at] && `${id}-${at}`}
        value={query ?? (free ? current : "")}
        onFocus={(event) => event.currentTarget.select()}
        onInput={(event) => {
          setQuery(event.currentTarget.value);
          setAt(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div
        ref={list}
        id={`${id}-list`}
        role="listbox"
        aria-label={label}
        tabIndex={-1}
        hidden={shown.length === 0}
      >
        {shown.map((choice, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the search box holds the focus and takes the keys
          <div
            key={choice.value}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === at}
            onClick={() => onPick(choice.value)}
          >
            <b>{choice.name}</b>{" "}
            <span>
              {choice.title} {choice.value === current && <Icon name="check" />}
            </span>
            {choice.example && <Example text={choice.example} />}{" "}
            {choice.meaning && <small>{choice.meaning}</small>}
          </div>
        ))}
      </div>
      {shown.length === 0 && <p class="muted">Nothing matches.</p>}
    </div>
  );
}

function Example({ text }: { text: string }) {
  const [before, word, ...after] = text.split("*");
  return (
    <span class="example">
      {before}
      <u>{word}</u>
      {after}
    </span>
  );
}

/** The choices that match, the closest first. */
function search(choices: readonly Choice[], query: string): Choice[] {
  const wanted = query.toLowerCase();
  const distance = (choice: Choice) => {
    const name = choice.name.toLowerCase();
    const title = choice.title?.toLowerCase() ?? "";
    return [
      choice.name === query,
      name === wanted || title === wanted,
      name.startsWith(wanted),
      title.startsWith(wanted),
      name.includes(wanted) || title.includes(wanted),
      choice.meaning?.toLowerCase().includes(wanted),
    ].indexOf(true);
  };
  if (!query) return [...choices];
  return choices
    .filter((choice) => distance(choice) >= 0)
    .sort((a, b) => distance(a) - distance(b));
}
