import { signal } from "@preact/signals";
import { catalogue, fetchModel, type ShippedModel } from "../engine/catalogue";
import { engine } from "../engine/client";
import { notify } from "../shell/notices";
import { messageOf } from "../ui/errors";
import { fileBytes } from "../ui/files";

/** Whether a new base model is on its way. */
export const switching = signal(false);

/** Makes a file or a shipped model the base model, or says why it cannot. */
export async function switchModel(model: File | ShippedModel): Promise<void> {
  const { name } = model;
  switching.value = true;
  try {
    if (model instanceof File) await engine.useModel({ name, bytes: await fileBytes(model) });
    else if (model === catalogue[0]) await engine.useModel();
    else await engine.useModel({ name, id: model.id, bytes: await fetchModel(model.id) });
  } catch (error) {
    notify({ kind: "error", text: `${name} was not loaded. ${messageOf(error)}` });
  } finally {
    switching.value = false;
  }
}
