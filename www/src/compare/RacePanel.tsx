import { useState } from "preact/hooks";
import { useDrop } from "../ui/useDrop";
import { Duel } from "./Duel";
import { Results } from "./Results";
import { Race } from "./race";
import { SetupForm } from "./SetupForm";
import { needingSource, setup } from "./setup";
import "./race.css";

/** Methods racing on the same sentences. */
export default function RacePanel() {
  const [race, setRace] = useState<Race>();
  // A file is the source treebank if a chosen method needs one, and otherwise the text.
  const drop = useDrop(([file]) => {
    (needingSource.peek().length > 0 ? setup.source : setup.file).value = file;
  });

  return (
    <div class="race stack" data-state={race?.state.value} {...drop}>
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
