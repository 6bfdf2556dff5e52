import { linked, oneOf } from "../state/linked";
import { Segmented } from "../ui/Segmented";
import { ViewHost } from "../ui/ViewHost";
import { panels } from "./panels";

const panel = linked(
  "compare",
  "panel",
  oneOf(panels, ({ id }) => id),
  panels[0],
);

/** Which method is best here? The address names the tab: `#compare?panel=methods`. */
export default function CompareView() {
  const shown = panel.value;
  return (
    <div class="compare stack">
      <header class="row spread">
        <h1>Which way works best?</h1>
        <Segmented
          label="What to compare"
          options={panels.map(({ id, title }) => ({ value: id, label: title }))}
          value={shown.id}
          onChange={(chosen) => panel.go(panels.find(({ id }) => id === chosen) ?? shown)}
        />
      </header>
      {panels.map((one) => (
        <ViewHost key={one.id} view={one} shown={one === shown} />
      ))}
    </div>
  );
}
