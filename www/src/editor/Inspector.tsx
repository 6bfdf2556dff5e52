import type { Detail } from "#wasm";
import { DETAILS, detailList } from "../tree/details";
import { isChecked, type Marks } from "../tree/marks";
import { headName } from "../tree/WordTable";
import { Icon } from "../ui/Icon";
import { Menu } from "../ui/Menu";
import { COMMANDS, type Command, type Context } from "./commands";
import { detailsShown } from "./preferences";

interface Props {
  context: Context;
  marks: Marks;
  commands: readonly Command[];
  /** The word's columns that are the parser's guesses. */
  predicted: readonly Detail[] | undefined;
  run: (command: Command, anchor?: Element) => void;
}

/** The chosen word's tag, head and label, and everything else that can be done to it. */
export function Inspector({ context, marks, commands, predicted, run }: Props) {
  const { sentence, word } = context;
  const { form, upos, head, deprel } = sentence.words[word - 1] ?? {};
  const fields = [
    ["Tag", upos, COMMANDS.tag],
    ["Head", headName(sentence, head), COMMANDS.head],
    ["Label", deprel, COMMANDS.label],
  ] as const;
  const reshapings = commands
    .filter((command) => command.reshapes)
    .map((command) => ({
      label: command.name,
      key: command.key,
      disabled: Boolean(command.obstacle?.(context)),
      run: () => run(command),
    }));

  const field = (name: string, value: string | undefined, command: Command, guessed?: boolean) =>
    commands.includes(command) && (
      <button
        key={name}
        type="button"
        class="button small"
        title={guessed ? `${value} (predicted)` : value}
        aria-haspopup="listbox"
        aria-keyshortcuts={command.key}
        data-predicted={guessed || undefined}
        onClick={(event) => run(command, event.currentTarget)}
      >
        <span class="muted">{name}</span> <bdi>{value ?? "none"}</bdi>
        <Icon name="chevron" />
      </button>
    );
  const opener = (name: string, command: Command) =>
    commands.includes(command) && (
      <button type="button" class="button small quiet" onClick={() => run(command)}>
        {name}
      </button>
    );
  const hasDetails = commands.some(({ detail }) => detail);

  return (
    <>
      <div class="inspector row">
        <bdi class="inspector-word">{form}</bdi>
        {fields.map(([name, value, command]) => field(name, value, command))}
        {commands.includes(COMMANDS.check) && (
          <label class="button small" title="A checked arc is pinned: the parser keeps it">
            <input
              type="checkbox"
              checked={isChecked(marks, word)}
              onChange={() => run(COMMANDS.check)}
            />
            Checked
          </label>
        )}
        <span class="row inspector-more">
          <button
            type="button"
            class="button small quiet"
            aria-disabled={head === 0}
            onClick={() => head !== 0 && run(COMMANDS.root)}
          >
            Make root
          </button>
          {reshapings.length > 0 && (
            <Menu label="Split or merge" class="button small quiet" items={reshapings} />
          )}
          {hasDetails && (
            <button
              type="button"
              class="button small quiet"
              title="Lemma, features, comments and CoNLL-U"
              aria-pressed={detailsShown.value}
              onClick={() => {
                detailsShown.value = !detailsShown.value;
              }}
            >
              Details
            </button>
          )}
        </span>
      </div>
      {hasDetails && detailsShown.value && (
        <div class="inspector details row">
          {detailList.map((column) => {
            const value = sentence.words[word - 1]?.[column];
            const guessed = value !== undefined && predicted?.includes(column);
            return field(DETAILS[column], value, COMMANDS[column], guessed);
          })}
          <span class="row inspector-more">
            {opener("Comments", COMMANDS.comments)}
            {opener("CoNLL-U", COMMANDS.source)}
          </span>
        </div>
      )}
    </>
  );
}
