import { useState } from "preact/hooks";
import { applyEdit, type Edit, Exercise, type Sentence, sentenceText } from "#wasm";
import { COMMANDS, commandList } from "../../editor/commands";
import { TreeEditor } from "../../editor/TreeEditor";
import { engine } from "../../engine/client";
import { attempt } from "../../state/attempt";
import { Callout } from "../../ui/Callout";
import { FileButton } from "../../ui/FileButton";
import { fileBytes } from "../../ui/files";
import { Icon } from "../../ui/Icon";
import { SentencePicker } from "./SentencePicker";
import { type Settings, ShareExercise } from "./ShareExercise";
import { useNote } from "./useNote";

/** Enough to see that a text is too long for an exercise. */
const MOST_READ = 200;

interface Draft extends Settings {
  text: string;
  answers: Sentence[];
  /** Whether the teacher has said that each answer is right. */
  checked: boolean[];
}

const EMPTY: Draft = {
  title: "",
  labelsGiven: true,
  withheld: false,
  text: "",
  answers: [],
  checked: [],
};

/** From a teacher's sentences to an exercise: parse them, mend the trees, share. */
export function MakePage() {
  const [draft, change] = useNote<Draft>(
    "regraft-exercise-draft",
    () => EMPTY,
    ({ answers }) => answers.map(sentenceText),
  );
  const [wanted, setAt] = useState(0);
  const { text, answers, checked } = draft;
  const at = Math.min(wanted, answers.length - 1);
  const [answer, model] = [answers[at], engine.base.value];
  const unchecked = checked.filter((done) => !done).length;

  async function add(given: string) {
    const added = await engine.call((api) => api.drafts(given, MOST_READ));
    // This throws if they would make no exercise, and the text then stays in its box.
    new Exercise("", [...answers, ...added], false).free();
    change((now) => ({
      text: given === now.text ? "" : now.text,
      answers: [...now.answers, ...added],
      checked: [...now.checked, ...added.map(() => false)],
    }));
    setAt(answers.length);
  }

  async function addFile(file: File) {
    const bytes = await fileBytes(file);
    await add((await engine.call((api) => api.decodeFile(bytes))).text);
  }

  function replace(count: number, trees: Sentence[]) {
    change({
      answers: answers.toSpliced(at, count, ...trees),
      checked: checked.toSpliced(at, count, ...trees.map(() => false)),
    });
  }

  function edit(tree: Sentence, made: Edit) {
    const joins = made.kind === "mergeSentences";
    replace(joins ? 2 : 1, applyEdit(tree, made, joins ? answers[at + 1] : undefined).sentences);
  }

  function accept() {
    const now = checked.with(at, true);
    change({ checked: now });
    if (now.includes(false)) setAt(now.indexOf(false));
  }

  return (
    <>
      <header class="learn-title">
        <h1 tabIndex={-1}>Make an exercise</h1>
        <p class="lede">
          The parser drafts the answers, and you check them. Your draft stays in this browser.
        </p>
      </header>
      <section class="card stack text-form">
        <h2>1. Your sentences</h2>
        <textarea
          class="field"
          aria-label="Sentences for the exercise"
          placeholder="A few short sentences, or CoNLL-U with its trees"
          dir="auto"
          rows={2}
          value={text}
          onInput={({ currentTarget }) => change({ text: currentTarget.value })}
        />
        <div class="row">
          <button
            type="button"
            class={answer ? "button" : "button primary"}
            disabled={!text.trim()}
            onClick={() => attempt(() => add(text))}
          >
            <Icon name="plus" /> Add these sentences
          </button>
          <FileButton class="button" onFiles={([file]) => file && attempt(() => addFile(file))}>
            <Icon name="upload" /> Add a file
          </FileButton>
        </div>
      </section>
      {answer && (
        <>
          <section class="card stack exercise" aria-label="Answers">
            <div class="row spread">
              <h2>2. Check each answer</h2>
              <SentencePicker done={checked} at={at} onChange={setAt} />
            </div>
            <TreeEditor
              sentence={answer}
              tone={checked[at] ? "correction" : "base"}
              tags={model?.tags ?? []}
              labels={model?.labels ?? []}
              commands={commandList.filter(
                (command) => command !== COMMANDS.check && !command.detail,
              )}
              hasNext={at + 1 < answers.length}
              onEdit={(made) => attempt(() => edit(answer, made))}
            />
            <div class="row exercise-foot">
              <button
                type="button"
                class="button primary"
                aria-disabled={checked[at]}
                onClick={accept}
              >
                <Icon name="check" /> This tree is right
              </button>
              <button type="button" class="button quiet" onClick={() => replace(1, [])}>
                <Icon name="trash" /> Remove this sentence
              </button>
              <button
                type="button"
                class="button quiet"
                onClick={() => confirm("Remove every sentence of this draft?") && change(EMPTY)}
              >
                Start a new exercise
              </button>
            </div>
          </section>
          <section class="card stack">
            <h2>3. Share it</h2>
            {unchecked > 0 && (
              <Callout kind="info">
                You have not checked {unchecked} of the answers. The parser’s drafts can be wrong.
              </Callout>
            )}
            <ShareExercise answers={answers} settings={draft} onChange={change} />
          </section>
        </>
      )}
    </>
  );
}
