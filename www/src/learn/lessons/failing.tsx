import { signal } from "@preact/signals";
import { useMemo, useState } from "preact/hooks";
import { Exercise, type Sentence } from "#wasm";
import { engine } from "../../engine/client";
import { domains, fetchDomainText } from "../../engine/domains";
import { useAnswer } from "../../engine/useAnswer";
import { TreeLegend } from "../../tree/TreeLegend";
import { TreeView } from "../../tree/TreeView";
import { count } from "../../ui/words";
import { DomainPanel } from "../../why/DomainPanel";
import { TextPicker } from "../../why/TextPicker";
import type { Lesson } from "../lesson";
import { LiveTree, Prose, SentenceField, Stage, Terms } from "../parts";

const EXAMPLES = [
  "Cream butter and sugar until pale.",
  "Dust cake with icing sugar.",
  "Minister faces calls to quit over rail cuts",
] as const;
const [RECIPES] = domains;

const text = signal<string>(EXAMPLES[0]);

function Breaking() {
  return (
    <>
      <Prose task="Is the root the verb here? Add “the” before the nouns and look again. Then break it with a headline or a text message.">
        This parser learned from blogs, news and stories. Recipes, headlines and research papers use
        the same words in other ways, and there it stumbles. Dotted arcs show its doubts, but it can
        also be sure and wrong.
      </Prose>
      <SentenceField text={text} examples={EXAMPLES} />
      <LiveTree text={text.value} />
      <Terms>
        A kind of text is a <em>domain</em>. The parser was trained on a <em>source</em> domain, and
        what it loses on a <em>target</em> domain is owed to <em>domain shift</em>.
      </Terms>
    </>
  );
}

async function contrast() {
  const conllu = await fetchDomainText(RECIPES.test);
  return engine.call((api) => api.contrast(conllu));
}

function Counting() {
  return (
    <>
      <Prose task="Go through a few. What kind of mistake comes back again and again?">
        To measure a parser, we compare its trees with right ones and count the words that have the
        right head. Here it has just parsed some recipes.
      </Prose>
      <Stage answer={useAnswer(contrast, [])}>{(trees) => <Mistakes {...trees} />}</Stage>
      <Terms>
        The share of words with the right head is the <em>unlabelled attachment score</em> (UAS);
        with the right label too, the <em>labelled</em> one (LAS). These right trees are
        model-labelled: a language model drew them.
      </Terms>
    </>
  );
}

function Mistakes({ right, parsed }: { right: Sentence[]; parsed: Sentence[] }) {
  const [at, setAt] = useState(0);
  const marked = useMemo(
    () => right.flatMap((answer, index) => markOf(answer, parsed[index])),
    [right],
  );
  const total = (of: "words" | "heads") => marked.reduce((sum, { tally }) => sum + tally[of], 0);
  const faulty = marked
    .filter(({ tally }) => tally.heads < tally.words)
    .sort((a, b) => a.tally.heads / a.tally.words - b.tally.heads / b.tally.words);
  const shown = faulty[at % faulty.length];
  return (
    <>
      <div class="row spread">
        <h2>
          {total("heads")} of {count(total("words"), "word")} have the right head, and{" "}
          {faulty.length} of {count(marked.length, "tree")} have a wrong one
        </h2>
        <button type="button" class="button small" onClick={() => setAt(at + 1)}>
          Next mistake
        </button>
      </div>
      <TreeLegend
        items={[
          { text: "The right tree", tone: "given" },
          { text: "The parser’s, where it differs", tone: "base", like: "old" },
        ]}
      />
      {shown && <TreeView sentence={shown.answer} previous={shown.tree} tone="given" hint="" />}
    </>
  );
}

function markOf(answer: Sentence, tree: Sentence | undefined) {
  if (!tree) return [];
  const exercise = new Exercise("", [answer], false);
  const mark = exercise.mark(0, tree);
  exercise.free();
  return [{ ...mark, tree }];
}

function Suspects() {
  return (
    <>
      <Prose task="Compare two kinds of text. Are wrong tags or new words the bigger cost? Then read the clues further down.">
        It is tempting to blame words that the parser has never seen. There are two other suspects:
        wrong tags, and familiar clues that mean something else in the new text.
      </Prose>
      <div class="why stack">
        <TextPicker />
        <DomainPanel />
      </div>
    </>
  );
}

export const failing: Lesson = {
  id: "failing",
  title: "Why it fails on new text",
  summary: "Break it with a recipe, count the damage, and question three suspects.",
  minutes: 6,
  steps: [
    { title: "Break it", Body: Breaking },
    { title: "Count the mistakes", Body: Counting },
    { title: "Three suspects", Body: Suspects },
  ],
};
