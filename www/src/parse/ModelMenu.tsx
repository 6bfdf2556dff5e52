import { useRef, useState } from "preact/hooks";
import { catalogue } from "../engine/catalogue";
import { adoptModel, chooseModel, OWN, switching } from "../engine/choice";
import { engine } from "../engine/client";
import { isExample } from "../engine/examples";
import { ownName, readOwn } from "../engine/ownModel";
import { attempt } from "../state/attempt";
import { messageOf } from "../state/errors";
import { notify } from "../state/notices";
import { TrainDialog } from "../train/TrainDialog";
import { downloadModel } from "../train/train";
import { FileInput } from "../ui/FileButton";
import { fileBytes } from "../ui/files";
import { Menu } from "../ui/Menu";
import { text } from "./text";

/** Names the base model, and replaces it with a shipped one, a file or a newly trained one. */
export function ModelMenu() {
  const input = useRef<HTMLInputElement>(null);
  const [training, setTraining] = useState(false);
  const base = engine.base.value;
  const [builtIn, ...others] = catalogue;
  const choice = (id: string, label: string, hint: string) => ({
    label,
    hint,
    disabled: switching.value || base?.id === id,
    // An example gives way to one in the new model's language.
    run: () => chooseModel(id, isExample(text.peek()) ? { text: undefined } : {}),
  });
  const own =
    base?.id === OWN
      ? {
          label: "Download this model",
          run: () => attempt(async () => downloadModel(await readOwn())),
        }
      : ownName.value && choice(OWN, ownName.value, "The last one that you trained or loaded");
  const items = [
    {
      label: "Load a model file…",
      hint: "A .regraft file saved from this page or the command line",
      disabled: switching.value,
      run: () => input.current?.click(),
    },
    {
      label: "Train a model…",
      hint: "For any language, from a treebank",
      disabled: switching.value,
      run: () => setTraining(true),
    },
    ...(own ? [own] : []),
    choice(builtIn.id, "Use the built-in model", builtIn.description),
    ...others.map(({ id, name, description }) => choice(id, name, description)),
  ];
  const name = base && !switching.value ? base.name : "loading…";
  return (
    <>
      <Menu label={`Model: ${name}`} class="button small quiet" items={items} />
      <FileInput inputRef={input} name="model" onFiles={([file]) => file && load(file)} />
      <TrainDialog open={training} onClose={() => setTraining(false)} />
    </>
  );
}

async function load(file: File) {
  try {
    await adoptModel({ name: file.name, bytes: await fileBytes(file) });
  } catch (error) {
    notify({ kind: "error", text: `${file.name} was not loaded. ${messageOf(error)}` });
  }
}
