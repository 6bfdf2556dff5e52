import { explainLabel, explainTag, type GlossaryEntry, sentenceSource } from "#wasm";
import { type Context, type Question, quote } from "./commands";
import { DetailPicker, type Suggest } from "./DetailPicker";
import { type Choice, Picker } from "./Picker";
import { SourceForm } from "./SourceForm";
import { SpellingForm } from "./SpellingForm";
import "./picker.css";

/** The most words offered for a new multiword token. */
const LONGEST_TOKEN = 6;

interface Props {
  question: Question;
  context: Context;
  tags: readonly string[];
  labels: readonly string[];
  suggest: Suggest | undefined;
  attach: (word: number, head: number) => void;
}

/** Asks for the rest of an edit, then makes it. */
export function QuestionForm({ question, context, tags, labels, suggest, attach }: Props) {
  const { sentence, word, edit } = context;
  const { form = "", upos, head, deprel } = sentence.words[word - 1] ?? {};
  const name = quote(sentence, word);

  switch (question) {
    case "tag":
      return (
        <Picker
          label={`Tag of ${name}`}
          choices={explained([...tags, ...sentence.words.map((each) => each.upos)], explainTag)}
          current={upos}
          offerNew="add as a new tag"
          onPick={(tag) => edit({ kind: "tag", word, tag }, `${name} is now tagged ${tag}.`)}
        />
      );
    case "label":
      return (
        <Picker
          label={`Label of ${name}`}
          choices={explained(
            [...labels, ...sentence.words.map((each) => each.deprel)],
            explainLabel,
          )}
          current={deprel}
          offerNew="add as a new label"
          onPick={(label) =>
            edit({ kind: "label", word, label }, `${name} is now labelled ${label}.`)
          }
        />
      );
    case "head": {
      const heads = ["root", ...sentence.words.map((each) => each.form)]
        .map((title, number) => ({ value: `${number}`, name: `${number}`, title }))
        .filter((_, number) => number !== word);
      return (
        <Picker
          label={`Head of ${name}`}
          choices={heads}
          current={`${head}`}
          onPick={(to) => attach(word, Number(to))}
        />
      );
    }
    case "group": {
      const forms = sentence.words
        .slice(word - 1, word - 1 + LONGEST_TOKEN)
        .map((each) => each.form);
      const runs = forms.map((_, extra) => ({
        value: `${word + extra}`,
        name: forms.slice(0, extra + 1).join(" + "),
      }));
      return (
        <Picker
          label="Words that are written as one token"
          choices={runs.slice(1)}
          onPick={(last) =>
            edit({ kind: "group", first: word, last: Number(last) }, "They are now one token.")
          }
        />
      );
    }
    case "lemma":
    case "xpos":
    case "feats":
    case "misc":
      return <DetailPicker column={question} context={context} suggest={suggest} />;
    case "comments":
      return (
        <SourceForm
          label="Comments, one a line"
          initial={sentence.comments.join("\n")}
          onSubmit={(lines) => edit({ kind: "comments", lines }, "The comments are changed.")}
        />
      );
    case "source":
      return (
        <SourceForm
          label="CoNLL-U of this sentence"
          initial={sentenceSource(sentence).trimEnd()}
          onSubmit={(conllu) =>
            edit({ kind: "source", conllu }, "The sentence is as you wrote it.")
          }
        />
      );
    case "split":
      return (
        <SpellingForm
          label={`Type a space where ${name} should split`}
          initial={form}
          action="Split"
          option="Keep it as a multiword token, like “don’t”"
          onSubmit={(text, multiword) =>
            edit(
              { kind: "splitWord", word, parts: text.split(/\s+/), multiword },
              `${name} is split.`,
            )
          }
        />
      );
    case "respell":
      return (
        <SpellingForm
          label={`New spelling of ${name}`}
          initial={form}
          action="Respell"
          onSubmit={(text) => edit({ kind: "form", word, form: text }, `${name} is now “${text}”.`)}
        />
      );
  }
}

function explained(
  names: readonly (string | undefined)[],
  explain: (name: string) => GlossaryEntry | undefined,
): Choice[] {
  const known = new Set(names.filter((name) => name !== undefined));
  return [...known].sort().map((name) => ({ ...explain(name), value: name, name }));
}
