import type { Command } from "./commands";

export interface Shortcut {
  keys: readonly string[];
  does: string;
}

const MOVING: Shortcut[] = [
  { keys: ["←", "→"], does: "Go to the word beside" },
  { keys: ["Home", "End"], does: "Go to the first or last word" },
  { keys: ["↑"], does: "Go to its head" },
  { keys: ["↓"], does: "Go to the next doubtful arc" },
  { keys: ["Shift", "↑", "↓"], does: "Go to the row above or below" },
  { keys: ["+", "-"], does: "Zoom in or out" },
  { keys: ["Enter"], does: "Pick the word up; then drop it on its head" },
  { keys: ["Esc"], does: "Cancel" },
  { keys: ["?"], does: "Show this sheet" },
];

const shortcutsOf = (commands: readonly Command[], wanted: (command: Command) => unknown) =>
  commands.filter(wanted).map(({ key, name }) => ({ keys: [key], does: name }));

/** The editor's keys, followed by those of the view around it. */
export function ShortcutSheet({
  commands,
  extra,
}: {
  commands: readonly Command[];
  extra: readonly Shortcut[];
}) {
  const groups = Object.entries({
    "In the tree": MOVING,
    "The chosen word": shortcutsOf(commands, ({ reshapes, detail }) => !reshapes && !detail),
    "Words and sentences": shortcutsOf(commands, ({ reshapes }) => reshapes),
    Details: shortcutsOf(commands, ({ detail }) => detail),
    "In this view": extra,
  });
  return (
    <div class="shortcuts">
      {groups.map(
        ([title, shortcuts]) =>
          shortcuts.length > 0 && (
            <section key={title}>
              <h3 class="eyebrow">{title}</h3>
              <dl>
                {shortcuts.map(({ keys, does }) => (
                  <div key={does}>
                    <dt>{does}</dt>
                    <dd>
                      {keys.map((key) => (
                        <kbd key={key}>{key}</kbd>
                      ))}
                    </dd>
                  </div>
                ))}
              </dl>
            </section>
          ),
      )}
    </div>
  );
}
