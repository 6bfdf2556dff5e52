import type { Format } from "#wasm";
import { ExportMenu } from "../../export/ExportMenu";
import { attempt } from "../../state/attempt";
import { withProgress } from "../../state/task";
import { download } from "../../ui/download";
import { count } from "../../ui/words";
import { downloadWorkspace, fileStem } from "../storage/files";
import type { Session } from "../workspace/session";

const SENTENCES_PER_CALL = 100;

/** The downloads: the approved trees, the adapted model and the workspace itself. */
export function TakeAway({ session }: { session: Session }) {
  const { title, partial, approved } = session.summary.value;
  const stem = fileStem(title.name);
  const saveModel = async () =>
    download(`${stem}.regraft`, await session.trainer.modelFile(), "application/octet-stream");
  const saveTrainingSet = () =>
    download(`${stem}-training.conllu`, session.workspace.trainingSet(), "text/plain");
  function writeTreebank(format: Format) {
    const file = session.workspace.exportTreebank(format);
    if (!file) throw new Error("It holds the trees that are approved as a whole, and none is yet.");
    return file;
  }
  const extra = [
    {
      label: "Adapted model",
      hint: "For the Parse view or the command line",
      disabled: approved === 0 && !session.raw.active.value,
      run: () => attempt(saveModel),
    },
    {
      label: "All sentences, parsed",
      hint: "Your corrections, and the parser’s guesses for the rest",
      run: () => attempt(() => saveParsed(session, `${stem}-parsed.conllu`)),
    },
    ...(partial > 0
      ? [
          {
            label: "Training set",
            hint: "With partly approved trees, unchecked arcs blank",
            run: saveTrainingSet,
          },
        ]
      : []),
    {
      label: "Workspace",
      hint: "Everything, to import or merge elsewhere",
      run: () => attempt(() => downloadWorkspace(session.workspace)),
    },
  ];
  return (
    <ExportMenu
      name={stem}
      write={writeTreebank}
      holds="The trees that you have approved"
      picture={session.card.value?.sentence}
      extra={extra}
    />
  );
}

async function saveParsed({ workspace, trainer, summary }: Session, name: string) {
  const { approved, waiting, skipped } = summary.peek();
  const total = approved + waiting + skipped;
  const copy = workspace.snapshot();
  const parts: Blob[] = [];
  await withProgress("Parsing your text", async (progress) => {
    await trainer.settled();
    for (let done = 0; done < total; done += SENTENCES_PER_CALL) {
      progress.report(done / total, `${done.toLocaleString("en")} of ${count(total, "sentence")}`);
      parts.push(new Blob([await trainer.complete(copy.sentences(done, SENTENCES_PER_CALL))]));
      if (progress.cancelled) return;
    }
    download(name, new Blob(parts), "text/plain");
  }).finally(() => copy.free());
}
