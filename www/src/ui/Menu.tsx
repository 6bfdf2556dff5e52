import { useState } from "preact/hooks";
import { Icon, type IconName } from "./Icon";
import { Popover } from "./Popover";

export interface MenuItem {
  label: string;
  /** A quieter second line. */
  hint?: string;
  /** The key that does the same. */
  key?: string;
  disabled?: boolean;
  run: () => unknown;
}

interface Props {
  label: string;
  items: readonly MenuItem[];
  icon?: IconName;
  /** The button's classes. */
  class?: string;
}

/** A button that opens a list of actions. */
export function Menu({ label, items, icon, class: classes = "button small" }: Props) {
  const [anchor, setAnchor] = useState<Element>();
  const close = () => setAnchor(undefined);
  return (
    <>
      <button
        type="button"
        class={classes}
        aria-haspopup="menu"
        aria-expanded={anchor !== undefined}
        onClick={(event) => setAnchor(anchor ? undefined : event.currentTarget)}
      >
        {icon && <Icon name={icon} />}
        {label}
        <Icon name="chevron" />
      </button>
      {anchor && (
        <Popover anchor={anchor} onClose={close}>
          <div class="menu" role="menu" aria-label={label} onKeyDown={moveFocus}>
            {items.map((item) => (
              <button
                key={item.label}
                type="button"
                class="menu-item"
                role="menuitem"
                disabled={item.disabled}
                onClick={() => {
                  close();
                  item.run();
                }}
              >
                {item.label} {item.key && <kbd>{item.key}</kbd>}{" "}
                {item.hint && <small>{item.hint}</small>}
              </button>
            ))}
          </div>
        </Popover>
      )}
    </>
  );
}

function moveFocus(event: KeyboardEvent) {
  const menu = event.currentTarget as Element;
  const items = [...menu.querySelectorAll<HTMLElement>("button:enabled")];
  const at = items.indexOf(event.target as HTMLElement);
  const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  items.at(next % items.length)?.focus();
}
