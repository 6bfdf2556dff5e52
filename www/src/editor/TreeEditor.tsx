import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import {
  applyEdit,
  type Detail,
  type Edit,
  type Finding,
  resemblesUd,
  type Sentence,
  sentenceText,
  udViolations,
} from "#wasm";
import { messageOf } from "../state/errors";
import { Explanation } from "../tree/Explanation";
import { isChecked, type Marks } from "../tree/marks";
import { TableButton } from "../tree/TableButton";
import { type Column, WordTable } from "../tree/WordTable";
import { Dialog } from "../ui/Dialog";
import { Icon } from "../ui/Icon";
import { Popover } from "../ui/Popover";
import { useKeptFocus } from "../ui/useKeptFocus";
import {
  COMMANDS,
  type Command,
  type Context,
  commandList,
  type Question,
  quote,
} from "./commands";
import type { Suggest } from "./DetailPicker";
import { EditableTree } from "./EditableTree";
import { Inspector } from "./Inspector";
import { detailsShown, stepZoom } from "./preferences";
import { QuestionForm } from "./QuestionForm";
import { RunningText } from "./RunningText";
import { type Shortcut, ShortcutSheet } from "./ShortcutSheet";
import { ViewMenu } from "./ViewMenu";
import { Warnings } from "./Warnings";
import "./editor.css";

const TOUCH = matchMedia("(pointer: coarse)").matches;

/** The word that the keyboard is on. */
export const CURSOR = '.word[tabindex="0"]';
/** The questions that need more room than a popover has, with their titles. */
const DIALOGS: Partial<Record<Question, string>> = {
  comments: "Comments",
  source: "CoNLL-U source",
};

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
  /** Whether to warn of UD's rules, if the tags and labels are UD's. By default it does. */
  rules?: boolean;
  /** For each word, the columns that are the parser's guesses. */
  predicted?: readonly (readonly Detail[])[];
  suggest?: Suggest;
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
    rules = true,
    predicted,
    suggest,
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
  useKeptFocus(root, CURSOR);

  // The scheme is judged as the sentence opens, so that a few slips cannot turn the warnings off.
  const opened = useMemo(() => sentence.words, [text]);
  const findings = useMemo(() => {
    const distinct = (known: readonly string[], column: "upos" | "deprel") => [
      ...new Set([...known, ...opened.flatMap((word) => word[column] ?? [])]),
    ];
    const applies = rules && resemblesUd(distinct(tags, "upos"), distinct(labels, "deprel"));
    return applies ? udViolations(sentence) : [];
  }, [sentence, opened, rules, tags, labels]);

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
    else if ("+=-".includes(event.key)) stepZoom(event.key === "-" ? -1 : 1);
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

  // Under a long sentence the list of warnings is out of sight.
  const concerns = ({ word, other }: Finding) => word === chosen || other === chosen;
  const warning = status && !status.refused ? findings.find(concerns)?.message : undefined;

  const close = () => setAsking(undefined);
  const dialog = asking && DIALOGS[asking.question];
  const form = asking && (
    <>
      <QuestionForm
        question={asking.question}
        context={contextOf(chosen)}
        tags={tags}
        labels={labels}
        suggest={suggest}
        attach={attach}
      />
      {status?.refused && <p class="picker-refusal">{status.text}</p>}
    </>
  );

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears keys from the controls inside
    <div ref={root} class="editor" onKeyDown={onKeyDown}>
      <div class="editor-bar">
        <p
          class="editor-status"
          role="status"
          data-state={held ? "holding" : warning ? "warned" : status?.refused && "refused"}
        >
          {held
            ? `Now choose the head of ${quote(sentence, held)}.`
            : (warning ?? status?.text ?? hint(commands))}
        </p>
        {held && (
          <button type="button" class="button small" onClick={() => setHeld(undefined)}>
            Cancel
          </button>
        )}
        <TableButton shown={tableShown} onChange={setTableShown} />
        <ViewMenu />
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
            warned={findings.map(({ word }) => word)}
            cursor={cursor}
            held={held}
            onCursor={setCursor}
            onHold={setHeld}
            onAttach={attach}
            onAsk={(question, word) => run(COMMANDS[question], undefined, word)}
          />
          <div class="editor-word">
            <RunningText sentence={sentence} word={chosen} />
            <Inspector
              context={contextOf(chosen)}
              marks={marks}
              commands={commands}
              predicted={predicted?.[chosen - 1]}
              run={run}
            />
            <p class="explanation">
              <Explanation sentence={sentence} word={chosen} marks={marks} />
            </p>
            <Warnings findings={findings} word={chosen} onGo={(word) => drawnWord(word)?.focus()} />
          </div>
        </div>
        {tableShown && (
          <WordTable
            sentence={sentence}
            marks={marks}
            active={chosen}
            details={detailsShown.value && commands.includes(COMMANDS.lemma)}
            cell={cell}
            check={onCheck && check}
          />
        )}
      </div>

      {asking && !dialog && (
        <Popover key={asking.question + chosen} anchor={asking.anchor} onClose={close}>
          {form}
        </Popover>
      )}
      <Dialog title={dialog ?? ""} open={dialog !== undefined} onClose={close}>
        {form}
      </Dialog>
      <Dialog title="Keyboard shortcuts" open={sheetShown} onClose={() => setSheetShown(false)}>
        <ShortcutSheet commands={commands} extra={shortcuts} />
      </Dialog>
    </div>
  );
}
