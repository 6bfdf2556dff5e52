import { useState } from "preact/hooks";
import { Duel } from "./Duel";
import { Results } from "./Results";
import { Race } from "./race";
import { SetupForm } from "./SetupForm";
import { needingSource, setup } from "./setup";
import "./race.css";

/** Methods racing on the same sentences. */
export default function RacePanel() {
  const [race, setRace] = useState<Race>();
  const [dragging, setDragging] = useState(false);

  function onDragOver(event: DragEvent) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setDragging(true);
  }

  /** A file is the source treebank if a chosen method needs one, and otherwise the text. */
  function onDrop(event: DragEvent) {
    const file = event.dataTransfer?.files[0];
    setDragging(false);
    if (!file) return;
    event.preventDefault();
    (needingSource.peek().length > 0 ? setup.source : setup.text).value = file;
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: every drop has a button that does the same
    <div
      class="race stack"
      data-state={race?.state.value}
      data-dragging={dragging}
      onDragOver={onDragOver}
      onDragLeave={() => setDragging(false)}
      onDrop={onDrop}
    >
      <p class="lede">
        Each method learns from the same few sentences, then parses others that it has never seen.
      </p>
      <div class="race-columns">
        <SetupForm
          running={race?.state.value === "running"}
          onStart={(text) => setRace(new Race(text))}
          onStop={() => race?.stop()}
        />
        <div class="stack">
          <Results race={race} />
          {race && <Duel key={race} race={race} />}
        </div>
      </div>
    </div>
  );
}
