import { effect, signal } from "@preact/signals";
import { Icon } from "../ui/Icon";

const KEY = "regraft-theme";

const system = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = () => (system.matches ? "dark" : "light");
const theme = signal(withStorage((storage) => storage.getItem(KEY)) ?? systemTheme());

system.addEventListener("change", () => choose(systemTheme()));
effect(() => {
  document.documentElement.dataset.theme = theme.value;
});

/** Switches between light and dark. The choice is kept only while it differs from the system's. */
export function ThemeButton() {
  const other = theme.value === "dark" ? "light" : "dark";
  const label = `Switch to ${other} colours`;
  return (
    <button
      type="button"
      class="button quiet small"
      aria-label={label}
      title={label}
      onClick={() => choose(other)}
    >
      <Icon name={other === "dark" ? "moon" : "sun"} />
    </button>
  );
}

function choose(name: string) {
  theme.value = name;
  withStorage((storage) =>
    name === systemTheme() ? storage.removeItem(KEY) : storage.setItem(KEY, name),
  );
}

function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    // With storage blocked, the choice lasts until the tab closes.
    return undefined;
  }
}
