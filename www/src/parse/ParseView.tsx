import { useEffect, useRef, useState } from "preact/hooks";
import { sentenceText } from "#wasm";
import { TextActions } from "../adapt/intake/TextActions";
import { engine } from "../engine/client";
import { isExample } from "../engine/examples";
import { ExportMenu } from "../export/ExportMenu";
import { attempt } from "../state/attempt";
import { messageOf } from "../state/errors";
import { notify } from "../state/notices";
import { useShown } from "../state/shown";
import { trainModel } from "../train/train";
import type { Tone } from "../tree/marks";
import { Callout } from "../ui/Callout";
import { fileBytes } from "../ui/files";
import { type Segment, Segmented } from "../ui/Segmented";
import { SplitChoice } from "../ui/SplitChoice";
import { count, noticeText } from "../ui/words";
import { NearestModel } from "./NearestModel";
import { NoTrees } from "./NoTrees";
import { Pager } from "./Pager";
import { SentenceCard } from "./SentenceCard";
import { TextInput } from "./TextInput";
import { text as linkedText, setSplitting, setText, splitting } from "./text";
import { useFix } from "./useFix";
import { PAGE_SIZE, type Request, type Result, useParse } from "./useParse";
import "./parse.css";

export default function ParseView() {
  const [text, inSight] = [linkedText.value, useShown()];
  const [fileName, setFileName] = useState<string>();
  const [chosen, setChosen] = useState<Tone>();
  const [start, setStart] = useState(0);
  const top = useRef<HTMLDivElement>(null);

  const adaptation = engine.adapted.value;
  const empty = text.trim() === "";
  // A guess that only chooses what to show: the library decides how the text is read.
  const tabular = /^1[\t ].*[\t ]_/m.test(text.slice(0, 5000));
  const hasLines = !tabular && text.trim().includes("\n");
  const from = tabular || (splitting.value === "lines" && !hasLines) ? "auto" : splitting.value;
  const offersSplitting = hasLines || from !== "auto" || !(tabular || empty || isExample(text));
  const request: Request = {
    text,
    from,
    adapted: adaptation !== undefined && chosen !== "base",
    preferGiven: chosen === undefined || chosen === "given",
    start,
  };
  const { result, error, write, exported, cancelExport } = useParse(
    empty || !inSight ? undefined : request,
  );
  const shown = empty ? undefined : result;
  const total = shown?.reading.sentences ?? 0;
  const texts = shown?.trees.map(({ sentence }) => sentenceText(sentence)) ?? [];
  const { fixing, ...fix } = useFix([text, from, start], inSight);

  // A shorter text, or another way of splitting it, may have left this page empty.
  useEffect(() => {
    if (shown?.trees.length === 0) setStart(0);
  }, [shown]);

  async function openFile(file: File) {
    try {
      const bytes = await fileBytes(file);
      const decoded = await engine.call((api) => api.decodeFile(bytes));
      for (const notice of decoded.notices) notify({ kind: "info", text: noticeText(notice) });
      setText(decoded.text, true);
      setFileName(file.name);
      setStart(0);
    } catch (cause) {
      notify({ kind: "error", text: `${file.name} was not opened. ${messageOf(cause)}` });
    }
  }

  function turnTo(first: number) {
    setStart(first);
    top.current?.scrollIntoView();
  }

  const tones: Segment<Tone>[] = [{ value: "base", tone: "base", label: "Base" }];
  if (adaptation) tones.push({ value: "adapted", tone: "adapted", label: "Adapted" });
  if (shown?.reading.annotated)
    tones.unshift({ value: "given", tone: "given", label: "As written" });
  const tone = tones.find(({ value }) => value === chosen)?.value ?? shown?.tone ?? "base";

  return (
    <div class="stack">
      <header class="parse-title">
        <h1>See how a sentence hangs together</h1>
        <p class="lede">Type, and its grammar appears. Fix a wrong tree, and the parser learns.</p>
      </header>

      <TextInput text={text} tabular={tabular} onFile={openFile} />
      {shown && !isExample(text) && <NearestModel text={texts.join(" ")} />}

      {(total > 1 || tones.length > 1 || offersSplitting) && (
        <div ref={top} class="row parse-bar">
          {tones.length > 1 && (
            <Segmented
              label="Whose trees to show"
              options={tones}
              value={tone}
              onChange={setChosen}
            />
          )}
          <p class="muted">{shown && summary(shown)}</p>
          {offersSplitting && (
            <SplitChoice
              class="button small quiet"
              value={from}
              onChange={setSplitting}
              hasLines={hasLines}
            />
          )}
          {total > PAGE_SIZE && shown?.reading.annotated && (
            <button
              type="button"
              class="button small"
              onClick={() => attempt(() => trainModel([new File([text], fileName ?? "treebank")]))}
            >
              Train a model on these trees
            </button>
          )}
          {total > 1 && shown && (
            <TextActions
              text={text}
              from={from}
              name={fileName}
              annotated={shown.reading.annotated}
            />
          )}
          {total > 1 && shown?.reading.done && (
            <ExportMenu name="parsed" label="Export all" write={write} />
          )}
        </div>
      )}

      {exported !== undefined && (
        <div class="row">
          <progress aria-label="Parsing for export" value={exported} max={total} />
          <span class="muted">
            Parsed {exported.toLocaleString("en")} of {count(total, "sentence")}
          </span>
          <button type="button" class="button small" onClick={cancelExport}>
            Cancel
          </button>
        </div>
      )}
      {shown?.reading.notices.map((notice) => (
        <Callout key={notice.message} kind="info">
          {noticeText(notice)}
        </Callout>
      ))}
      {shown?.trees.map((tree, index) =>
        fixing?.index === index ? (
          <fixing.Card key="fixing" {...fixing.placed} others={texts} onClose={fix.stop} />
        ) : (
          <SentenceCard
            key={shown.start + index}
            tree={tree}
            tone={shown.tone}
            number={total > 1 ? shown.start + index + 1 : undefined}
            onFix={(sentence, own) => fix.start(index, sentence, own)}
          />
        ),
      )}
      {shown && total > PAGE_SIZE && <Pager start={shown.start} total={total} onStart={turnTo} />}
      {!shown && <NoTrees empty={empty} error={error} />}
    </div>
  );
}

function summary({ reading, tone }: Result): string {
  const size = `${count(reading.sentences, "sentence")}, ${count(reading.words, "word")}`;
  const adapted = tone === "adapted" && engine.adapted.value;
  const lessons = adapted && [
    ...(adapted.sentences > 0 ? [count(adapted.sentences, "sentence")] : []),
    ...(adapted.raw ? [count(adapted.raw, "raw sentence")] : []),
  ];
  const source = lessons ? `. Adapted on ${lessons.join(" and ")} of “${adapted.name}”.` : "";
  return `${size}${reading.done ? "" : " so far"}${source}`;
}
