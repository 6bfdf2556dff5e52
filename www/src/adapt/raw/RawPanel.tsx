import { useMemo, useState } from "preact/hooks";
import { rawMethods } from "#wasm";
import { engine } from "../../engine/client";
import { titleOf } from "../../engine/methods";
import { attempt } from "../../state/attempt";
import { notify } from "../../state/notices";
import { FileButton } from "../../ui/FileButton";
import { count } from "../../ui/words";
import type { StoredLesson } from "../storage/database";
import type { Session } from "../workspace/session";
import { learnRaw, MOST_SENTENCES } from "./learn";
import "./raw.css";

const USUAL = "bootstrap";
/** With fewer sentences than this there is seldom a gain. */
const PLENTY = 1000;
const NOTHING_TO_LEARN =
  "There was nothing to learn: this text is too short for one so varied, so the parser stays as it is. Correcting a few trees will teach it more.";

/** The button that learns from the workspace's sentences without any correction. */
export function RawPanel({ session }: { session: Session }) {
  const [name, setName] = useState(USUAL);
  const [source, setSource] = useState<File>();
  const offered = useMemo(rawMethods, []);
  const method = offered.find((one) => one.name === name);
  const lacksSource = method?.needsSource && !source;
  const { approved, waiting, skipped } = session.summary.value;
  const all = approved + waiting + skipped;
  const sentences = Math.min(all, MOST_SENTENCES);
  const lesson = session.raw.active.value;

  async function adopt(next: StoredLesson | undefined) {
    const saving = session.raw.set(next);
    session.trainer.update();
    await saving;
  }

  async function learn(treebank = method?.takesSource ? source : undefined) {
    const base = engine.base.peek()?.checksum;
    if (base === undefined) throw new Error("The parser has not loaded yet.");
    const model = await learnRaw(session.workspace, { method: name, sentences, source: treebank });
    if (model) await adopt({ model, base, method: name, sentences, stamp: Date.now() });
    if (model === null) notify({ kind: "info", text: NOTHING_TO_LEARN });
  }

  async function undo() {
    await adopt(undefined);
    const action = { label: "Bring it back", run: () => adopt(lesson) };
    notify({ kind: "info", text: "The parser has forgotten your raw text.", action });
  }

  function takeSource([file]: File[]) {
    setSource(file);
    if (lacksSource) attempt(() => learn(file));
  }

  return (
    <section class="card raw" aria-label="Raw text">
      <h2>No time to correct?</h2>
      <p class="muted" role="status">
        {lesson
          ? `It has learned from ${count(lesson.sentences, "raw sentence")}${lesson.method === USUAL ? "" : ` by ${lesson.method}`}. Your corrections build on that.`
          : `The parser can study ${all > sentences ? "the first" : "the"} ${count(sentences, "sentence")} here by itself.`}{" "}
        {!lesson && all < PLENTY && "It gains most from thousands of similar ones."}
      </p>
      <div class="row">
        {lacksSource ? (
          <FileButton onFiles={takeSource}>Choose the source treebank and learn</FileButton>
        ) : (
          <button
            type="button"
            class="button small"
            disabled={sentences === 0}
            onClick={() => attempt(() => learn())}
          >
            Learn from my raw text
          </button>
        )}
        {lesson && (
          <button type="button" class="button small quiet" onClick={() => attempt(undo)}>
            Undo raw-text learning
          </button>
        )}
      </div>
      <details>
        <summary>How it learns</summary>
        <div class="raw-settings">
          <label class="labelled">
            Raw-text method
            <select
              class="field"
              value={name}
              onChange={({ currentTarget }) => setName(currentTarget.value)}
            >
              {offered.map((one) => (
                <option key={one.name} value={one.name}>
                  {titleOf(one.name)}
                </option>
              ))}
            </select>
          </label>
          <p class="note">{method?.summary}. It never reads the test sentences.</p>
          {method?.takesSource && (
            <p class="note">
              {source
                ? `It retrains on “${source.name}”, which can take minutes.`
                : `${lacksSource ? "It needs" : "To follow its paper, give it"} the CoNLL-U treebank that the base model was trained on.`}
            </p>
          )}
          {method?.takesSource && !lacksSource && (
            <div class="row">
              {source ? (
                <button type="button" class="button small" onClick={() => setSource(undefined)}>
                  Remove the treebank
                </button>
              ) : (
                <FileButton onFiles={takeSource}>Choose a source treebank</FileButton>
              )}
            </div>
          )}
        </div>
      </details>
    </section>
  );
}
