import { isChecked, type Marks } from "../tree/marks";
import { headName } from "../tree/WordTable";
import { Icon } from "../ui/Icon";
import { Menu } from "../ui/Menu";
import { COMMANDS, type Command, type Context } from "./commands";

interface Props {
  context: Context;
  marks: Marks;
  commands: readonly Command[];
  run: (command: Command, anchor?: Element) => void;
}

/** The chosen word's tag, head and label, and everything else that can be done to it. */
export function Inspector({ context, marks, commands, run }: Props) {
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

  return (
    <div class="inspector row">
      <bdi class="inspector-word">{form}</bdi>
      {fields
        .filter((field) => commands.includes(field[2]))
        .map(([name, value, command]) => (
          <button
            key={name}
            type="button"
            class="button small"
            aria-haspopup="listbox"
            aria-keyshortcuts={command.key}
            onClick={(event) => run(command, event.currentTarget)}
          >
            <span class="muted">{name}</span> <bdi>{value ?? "none"}</bdi>
            <Icon name="chevron" />
          </button>
        ))}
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
      </span>
    </div>
  );
}
