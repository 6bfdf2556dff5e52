import { effect, signal } from "@preact/signals";
import { recall, remember } from "../state/stored";
import { Icon } from "../ui/Icon";

const KEY = "regraft-theme";

const system = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = () => (system.matches ? "dark" : "light");
const theme = signal(recall(KEY) ?? systemTheme());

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
  remember(KEY, name === systemTheme() ? undefined : name);
}
