import { useState } from "preact/hooks";
import recorded from "../../../../docs/results/sensitivity.json";
import { Segmented } from "../../ui/Segmented";
import { OwnFiles } from "./OwnFiles";
import { SensitivityChart } from "./SensitivityChart";
import "./sensitivity.css";

const SOURCES = [
  { value: "recorded", label: "The genres of GUM" },
  { value: "own", label: "Your own treebanks" },
] as const;

export default function SensitivityPanel() {
  const [source, setSource] = useState<(typeof SOURCES)[number]["value"]>("recorded");
  return (
    <section class="stack">
      <h2>Which parser travels best?</h2>
      <p class="lede">
        A parser’s score changes from one kind of text to the next. The mean change from its score
        at home is the <em>net domain influence</em>; the spread says how uneven the changes are.
      </p>
      <div class="row">
        <Segmented label="Measured on" options={SOURCES} value={source} onChange={setSource} />
      </div>
      {source === "recorded" && (
        <SensitivityChart
          parsers={recorded.parsers}
          method={`Recorded by the project’s experiments, since the GUM treebank (Zeldes and others) does not come with this page. ${recorded.method}`}
        />
      )}
      <div hidden={source !== "own"}>
        <div class="stack">
          <OwnFiles />
        </div>
      </div>
    </section>
  );
}
