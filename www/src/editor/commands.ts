import type { Detail, Edit, Sentence } from "#wasm";

/** The small forms that ask for the rest of an edit. */
export type Question =
  "tag" | "head" | "label" | "split" | "respell" | "group" | Detail | "comments" | "source";

/** What a command can see and do. */
export interface Context {
  sentence: Sentence;
  word: number;
  hasNext: boolean;
  /** Makes an edit, and then says `done`. */
  edit: (edit: Edit, done: string) => void;
  ask: (question: Question) => void;
  toggleChecked: () => void;
}

export interface Command {
  key: string;
  name: string;
  /** Whether it changes words or sentences rather than arcs. */
  reshapes?: boolean;
  /** Whether it changes what the drawing does not show. */
  detail?: boolean;
  /** Why it cannot be used on this word, if it cannot. */
  obstacle?: (context: Context) => string | false;
  run: (context: Context) => void;
}

export const quote = (sentence: Sentence, word: number) => `“${sentence.words[word - 1]?.form}”`;

const atEnd = ({ sentence, word }: Context) =>
  word === sentence.words.length && "This is the last word.";

const inToken = ({ sentence, word }: Context) =>
  sentence.multiwords.some(({ first, last }) => first <= word && word <= last);

const detail = (key: string, name: string, question: Question): Command => ({
  key,
  name,
  detail: true,
  run: ({ ask }) => ask(question),
});

/** Everything that can be done to a word. The keys, the menu and the shortcut sheet all read this. */
export const COMMANDS = {
  head: { key: "H", name: "Choose its head from a list", run: ({ ask }) => ask("head") },
  label: { key: "L", name: "Change its label", run: ({ ask }) => ask("label") },
  tag: { key: "T", name: "Change its tag", run: ({ ask }) => ask("tag") },
  root: {
    key: "R",
    name: "Make it the root",
    run: ({ edit, sentence, word }) =>
      edit({ kind: "root", word }, `${quote(sentence, word)} is now the root.`),
  },
  check: {
    key: "C",
    name: "Check or uncheck its arc",
    run: ({ toggleChecked }) => toggleChecked(),
  },
  split: { key: "S", name: "Split the word", reshapes: true, run: ({ ask }) => ask("split") },
  merge: {
    key: "M",
    name: "Merge with the next word",
    reshapes: true,
    obstacle: atEnd,
    run: ({ edit, word }) => edit({ kind: "mergeWords", word }, "The two words are now one."),
  },
  respell: { key: "E", name: "Respell the word", reshapes: true, run: ({ ask }) => ask("respell") },
  token: {
    key: "W",
    name: "Make or dissolve a multiword token",
    reshapes: true,
    obstacle: (context) => !inToken(context) && atEnd(context),
    run: (context) =>
      inToken(context)
        ? context.edit({ kind: "ungroup", word: context.word }, "The multiword token is dissolved.")
        : context.ask("group"),
  },
  break: {
    key: "B",
    name: "Begin a new sentence here",
    reshapes: true,
    obstacle: ({ word }) => word === 1 && "A sentence already begins here.",
    run: ({ edit, word }) =>
      edit({ kind: "splitSentence", before: word }, "The sentence is now two."),
  },
  join: {
    key: "J",
    name: "Join with the next sentence",
    reshapes: true,
    obstacle: ({ hasNext }) => !hasNext && "There is no next sentence.",
    run: ({ edit }) => edit({ kind: "mergeSentences" }, ""),
  },
  lemma: detail("D", "Change its lemma", "lemma"),
  xpos: detail("X", "Change its XPOS", "xpos"),
  feats: detail("G", "Change its features", "feats"),
  misc: detail("I", "Change its MISC", "misc"),
  comments: detail("O", "Edit the sentence’s comments", "comments"),
  source: detail("U", "Edit the sentence’s CoNLL-U", "source"),
} satisfies Record<string, Command>;

export const commandList: readonly Command[] = Object.values(COMMANDS);
