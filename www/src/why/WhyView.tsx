import { linked, oneOf } from "../state/linked";
import { navigate } from "../state/route";
import { Segmented } from "../ui/Segmented";
import { ArcPanel } from "./ArcPanel";
import { DomainPanel } from "./DomainPanel";
import { ErrorPanel } from "./ErrorPanel";
import { TextPicker } from "./TextPicker";
import "../tree/tree.css";
import "./why.css";

const PANELS = [
  {
    value: "arc",
    label: "One arc",
    title: "Why this arc?",
    lede: "Every word could hang from several others. See which ones the parser weighed, and what tipped the balance.",
  },
  {
    value: "domains",
    label: "New text",
    title: "Why is new text harder?",
    lede: "There are three suspects: wrong tags, new words, and familiar clues that now mean something else.",
  },
  {
    value: "errors",
    label: "Mistakes",
    title: "Where does it go wrong?",
    lede: "The same score, taken apart by the kind of word. After adapting, see where the gains lie.",
  },
] as const;

const panel = linked(
  "why",
  "show",
  oneOf(PANELS, ({ value }) => value),
  PANELS[0],
);

export default function WhyView() {
  const { value, title, lede } = panel.value;

  return (
    <div class="stack why">
      <header class="why-title">
        <div>
          <h1>{title}</h1>
          <p class="lede">{lede}</p>
        </div>
        <Segmented
          label="What to explain"
          options={PANELS}
          value={value}
          onChange={(chosen) => navigate("why", { show: chosen })}
        />
      </header>
      {value === "arc" ? <ArcPanel /> : <TextPicker />}
      {value === "domains" && <DomainPanel />}
      {value === "errors" && <ErrorPanel />}
    </div>
  );
}
