import { useEffect, useState } from "preact/hooks";
import { navigate, route } from "../shell/route";
import { ViewHost } from "../shell/ViewHost";
import { Segmented } from "../ui/Segmented";
import { panels } from "./panels";
import "./compare.css";

/** Which method is best here? The address names the tab: `#compare?panel=methods`. */
export default function CompareView() {
  const { view, params } = route.value;
  const named = panels.find(({ id }) => view === "compare" && id === params.get("panel"));
  const [latest, setLatest] = useState(panels[0]);
  useEffect(() => named && setLatest(named), [named]);
  const shown = named ?? latest;
  return (
    <div class="compare stack">
      <header class="row spread">
        <h1>Which way works best?</h1>
        {panels.length > 1 && (
          <Segmented
            label="What to compare"
            options={panels.map(({ id, title }) => ({ value: id, label: title }))}
            value={shown.id}
            onChange={(id) => navigate(`compare?panel=${id}`)}
          />
        )}
      </header>
      {panels.map((panel) => (
        <ViewHost key={panel.id} view={panel} shown={panel === shown} />
      ))}
    </div>
  );
}
