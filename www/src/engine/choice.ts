// Which base model is in use. The address names it, and the engine follows.

import { effect, signal } from "@preact/signals";
import { messageOf } from "../state/errors";
import { linked, oneOf } from "../state/linked";
import { notify } from "../state/notices";
import { amend, type Changes, navigate, PAGE, viewId } from "../state/route";
import { catalogue, fetchModel, shippedModel } from "./catalogue";
import { engine, type ModelFile } from "./client";
import { latestOnly } from "./latest";
import { keepOwn, type OwnModel, ownName, readOwn } from "./ownModel";

export const OWN = "own";
const BUILT_IN = catalogue[0].id;

export const modelId = linked(
  PAGE,
  "model",
  oneOf([OWN, ...catalogue.map(({ id }) => id)]),
  BUILT_IN,
);
/** Whether a new base model is on its way. */
export const switching = signal(false);

/** Starts the engine with the model that the address names, and keeps the two in step. */
export async function startEngine(): Promise<void> {
  await engine.start(async () => {
    const id = modelId.peek();
    if (id === BUILT_IN) return fileOf(id);
    return fileOf(id).catch((error) => {
      giveUp(id, error);
      return fileOf(BUILT_IN);
    });
  });
  effect(() => void follow(modelId.value));
}

/** Goes over to a shipped model or the user's own, in a step that Back undoes. */
export function chooseModel(id: string, changes: Changes = {}): void {
  // An address that names no model keeps the present one, so the one left behind must name it.
  amend(PAGE, { model: modelId.peek() });
  navigate(viewId.peek(), { ...changes, model: id });
}

/** Makes a model file the base model, and keeps it. If it is refused, the old one stays. */
export async function adoptModel(model: OwnModel): Promise<void> {
  await whileSwitching(() => engine.useModel({ ...model, id: OWN }));
  chooseModel(OWN);
  if (await keepOwn(model)) return;
  notify({
    kind: "warning",
    text: `${model.name} could not be saved, and will go when this page closes. Keep its file: the Model menu can download it.`,
  });
}

const follow = latestOnly(async (id: string) => {
  if (id === (engine.base.peek()?.id ?? id)) return;
  await whileSwitching(async () => engine.useModel(await fileOf(id))).catch((error) =>
    giveUp(id, error),
  );
});

async function whileSwitching(work: () => Promise<void>) {
  switching.value = true;
  try {
    await work();
  } finally {
    switching.value = false;
  }
}

async function fileOf(id: string): Promise<ModelFile> {
  if (id === OWN) return { ...(await readOwn()), id };
  const bytes = await fetchModel(id, (share) => {
    engine.progress.value = share;
  });
  return { name: nameOf(id), id, bytes };
}

const nameOf = (id: string) => shippedModel(id)?.name ?? ownName.peek() ?? "Your own model";

function giveUp(id: string, error: unknown) {
  notify({ kind: "error", text: `${nameOf(id)} was not loaded. ${messageOf(error)}` });
  if (modelId.peek() === id) modelId.value = engine.base.peek()?.id ?? BUILT_IN;
}
