import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { applyEdit, type Edit, type Sentence, sentenceText } from "#wasm";
import { Explanation } from "../tree/Explanation";
import { isChecked, type Marks } from "../tree/marks";
import { TableButton } from "../tree/TableButton";
import { type Column, WordTable } from "../tree/WordTable";
import { Dialog } from "../ui/Dialog";
import { messageOf } from "../ui/errors";
import { Icon } from "../ui/Icon";
import { Popover } from "../ui/Popover";
import {
  COMMANDS,
  type Command,
  type Context,
  commandList,
  type Question,
  quote,
} from "./commands";
import { EditableTree } from "./EditableTree";
import { Inspector } from "./Inspector";
import { QuestionForm } from "./QuestionForm";
import { type Shortcut, ShortcutSheet } from "./ShortcutSheet";
import "./editor.css";

const TOUCH = matchMedia("(pointer: coarse)").matches;

function hint(commands: readonly Command[]): string {
  const attaching = TOUCH
    ? "Tap a word and then its head."
    : "Drag a word onto its head, or click it and then its head.";
  const parts = (["label", "tag"] as const).filter((name) => commands.includes(COMMANDS[name]));
  if (parts.length === 0) return attaching;
  return `${attaching} ${TOUCH ? "Tap" : "Click"} a ${parts.join(" or ")} to change it.`;
}

interface Props extends Marks {
  sentence: Sentence;
  tags: readonly string[];
  labels: readonly string[];
  /** Hears only edits that `applyEdit` accepts. */
  onEdit: (edit: Edit) => void;
  onCheck?: (word: number, checked: boolean) => void;
  /** What the user may do; by default, everything. */
  commands?: readonly Command[];
  /** Whether there is a next sentence to join this one with. */
  hasNext?: boolean;
  /** The keys of the view around it, for the shortcut sheet. */
  shortcuts?: readonly Shortcut[];
}

/** Edits a tree by mouse, touch, keyboard or table. Its owner holds the sentence. */
export function TreeEditor(props: Props) {
  const {
    sentence,
    tags,
    labels,
    onEdit,
    onCheck,
    commands = commandList,
    hasNext = true,
    shortcuts = [],
    ...marks
  } = props;
  const root = useRef<HTMLDivElement>(null);
  const [wanted, setCursor] = useState(1);
  const [picked, setHeld] = useState<number>();
  const [asking, setAsking] = useState<{ question: Question; anchor: Element }>();
  const [status, setStatus] = useState<{ text: string; refused?: boolean }>();
  const [tableShown, setTableShown] = useState(false);
  const [sheetShown, setSheetShown] = useState(false);

  const cursor = Math.min(wanted, sentence.words.length);
  const held = picked && Math.min(picked, sentence.words.length);
  const chosen = held ?? cursor;
  const drawnWord = (word: number) =>
    root.current?.querySelector<SVGElement>(`[data-word="${word}"]`);

  // Other text means another sentence, which opens at word one, unless an edit here changed it.
  const text = useMemo(() => sentenceText(sentence), [sentence]);
  const expectedText = useRef<string | undefined>(undefined);
  useLayoutEffect(() => {
    setHeld(undefined);
    setAsking(undefined);
    if (text === expectedText.current) return;
    setCursor(1);
    setStatus(undefined);
  }, [text]);

  function edit(change: Edit, done: string) {
    try {
      // Only the owner has the sentence that a join needs.
      const [result] =
        change.kind === "mergeSentences" ? [] : applyEdit(sentence, change).sentences;
      expectedText.current = result && sentenceText(result);
    } catch (error) {
      setStatus({ text: messageOf(error), refused: true });
      return;
    }
    if (change.kind === "splitSentence") {
      // The word with the focus is about to leave this tree.
      drawnWord(change.before - 1)?.focus();
    }
    setAsking(undefined);
    setStatus(done ? { text: done } : undefined);
    onEdit(change);
  }

  function attach(word: number, head: number) {
    if (head === 0) COMMANDS.root.run(contextOf(word));
    else
      edit(
        { kind: "head", word, head },
        `${quote(sentence, word)} now depends on ${quote(sentence, head)}.`,
      );
  }

  function contextOf(word: number, opener?: Element): Context {
    return {
      sentence,
      word,
      hasNext,
      edit,
      ask(question) {
        // Under the word and its tag, the form leaves the arcs in view.
        const anchor = opener ?? drawnWord(word)?.parentElement;
        if (anchor)
          setAsking(asking?.anchor === opener && opener ? undefined : { question, anchor });
      },
      toggleChecked() {
        const checked = !isChecked(marks, word);
        setStatus({
          text: `The arc into ${quote(sentence, word)} is ${checked ? "checked and pinned" : "unchecked"}.`,
        });
        onCheck?.(word, checked);
      },
    };
  }

  function run(command: Command, anchor?: Element, word = chosen) {
    if (!commands.includes(command)) return;
    const context = contextOf(word, anchor);
    const obstacle = command.obstacle?.(context);
    setHeld(undefined);
    setCursor(word);
    setStatus(obstacle ? { text: obstacle, refused: true } : undefined);
    if (!obstacle) command.run(context);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const command = commands.find(({ key }) => key === event.key.toUpperCase());
    if (command) run(command);
    else if (event.key === "?") setSheetShown(true);
    else if (event.key === "Escape" && held) setHeld(undefined);
    else return;
    event.preventDefault();
  }

  const commandFor = (column: Column) => COMMANDS[column === "form" ? "respell" : column];
  const cell = (word: number, column: Column, value: string) =>
    !commands.includes(commandFor(column)) ? (
      value
    ) : (
      <button
        type="button"
        class="cell"
        aria-label={
          column === "form" ? undefined : `${column} of ${quote(sentence, word)}: ${value}`
        }
        title={column === "form" ? "Respell" : undefined}
        onFocus={() => setCursor(word)}
        onClick={(event) => run(commandFor(column), event.currentTarget, word)}
      >
        {value}
      </button>
    );
  const check = (word: number) => (
    <input
      type="checkbox"
      aria-label={`Arc into ${quote(sentence, word)} checked`}
      checked={isChecked(marks, word)}
      onFocus={() => setCursor(word)}
      onChange={() => run(COMMANDS.check, undefined, word)}
    />
  );

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears keys from the controls inside
    <div ref={root} class="editor" onKeyDown={onKeyDown}>
      <div class="editor-bar">
        <p
          class="editor-status"
          role="status"
          data-state={held ? "holding" : status?.refused && "refused"}
        >
          {held
            ? `Now choose the head of ${quote(sentence, held)}.`
            : (status?.text ?? hint(commands))}
        </p>
        {held && (
          <button type="button" class="button small" onClick={() => setHeld(undefined)}>
            Cancel
          </button>
        )}
        <TableButton shown={tableShown} onChange={setTableShown} />
        <button
          type="button"
          class="button small quiet editor-keys"
          onClick={() => setSheetShown(true)}
        >
          <Icon name="keyboard" /> Shortcuts
        </button>
      </div>

      <div class="editor-body">
        <div class="editor-tree">
          <EditableTree
            sentence={sentence}
            marks={marks}
            cursor={cursor}
            held={held}
            onCursor={setCursor}
            onHold={setHeld}
            onAttach={attach}
            onAsk={(question, word) => run(COMMANDS[question], undefined, word)}
          />
          <div class="editor-word">
            <Inspector context={contextOf(chosen)} marks={marks} commands={commands} run={run} />
            <p class="explanation">
              <Explanation sentence={sentence} word={chosen} marks={marks} />
            </p>
          </div>
        </div>
        {tableShown && (
          <WordTable
            sentence={sentence}
            marks={marks}
            active={chosen}
            cell={cell}
            check={onCheck && check}
          />
        )}
      </div>

      {asking && (
        <Popover
          key={asking.question + chosen}
          anchor={asking.anchor}
          onClose={() => setAsking(undefined)}
        >
          <QuestionForm
            question={asking.question}
            context={contextOf(chosen)}
            tags={tags}
            labels={labels}
            attach={attach}
          />
          {status?.refused && <p class="picker-refusal">{status.text}</p>}
        </Popover>
      )}
      <Dialog title="Keyboard shortcuts" open={sheetShown} onClose={() => setSheetShown(false)}>
        <ShortcutSheet commands={commands} extra={shortcuts} />
      </Dialog>
    </div>
  );
}
