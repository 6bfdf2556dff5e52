import { adoptModel } from "../engine/choice";
import { inOwnWorker, readingTreebank, stageListener } from "../engine/job";
import type { OwnModel } from "../engine/ownModel";
import { notify } from "../state/notices";
import { download } from "../ui/download";
import { bareName, fileBytes } from "../ui/files";
import { count } from "../ui/words";

export const downloadModel = ({ name, bytes }: OwnModel): void =>
  download(name, bytes, "application/octet-stream");

/** Trains a model on CoNLL-U files, and makes it the base model. Cancelling changes nothing. */
export async function trainModel(files: readonly File[]): Promise<void> {
  const names = { title: "Training a model", failure: "No model was trained." };
  const trained = await inOwnWorker(names, async (worker, progress) => {
    for (const file of files) {
      progress.report(0, `Reading ${file.name}`);
      const bytes = await fileBytes(file);
      await readingTreebank(
        file,
        worker.call((api) => api.addTreebank(file.name, bytes)),
      );
    }
    return worker.call((api) => api.train(stageListener(progress)));
  });
  if (!trained) return;
  const model = { name: `${bareName(files[0])}.regraft`, bytes: trained.bytes };
  await adoptModel(model);
  notify({
    kind: "info",
    stays: true,
    text: `The new model has learned from ${count(trained.words, "word")}, and is now in use. To score it, open a test file under Why, Mistakes.`,
    action: { label: "Download it", run: () => downloadModel(model) },
  });
}
