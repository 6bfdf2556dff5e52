import { useRef } from "preact/hooks";
import { engine } from "../engine/client";
import { notify } from "../shell/notices";
import { messageOf } from "../ui/errors";
import { FileInput } from "../ui/FileButton";
import { fileBytes } from "../ui/files";
import { Menu } from "../ui/Menu";

/** Names the base model, and replaces it with a model file or the built-in one. */
export function ModelMenu() {
  const input = useRef<HTMLInputElement>(null);
  const base = engine.base.value;
  const items = [
    {
      label: "Load a model file…",
      hint: "A .regraft file saved from this page or the command line",
      run: () => input.current?.click(),
    },
    {
      label: "Use the built-in model",
      hint: "English, trained on web text",
      disabled: base?.builtIn,
      run: () => load(),
    },
  ];
  return (
    <>
      <Menu label={`Model: ${base?.name ?? "loading…"}`} class="button small quiet" items={items} />
      <FileInput inputRef={input} name="model" onFiles={([file]) => load(file)} />
    </>
  );
}

async function load(file?: File) {
  try {
    await engine.useModel(file && { name: file.name, bytes: await fileBytes(file) });
  } catch (error) {
    notify({
      kind: "error",
      text: `${file?.name ?? "The built-in model"} was not loaded. ${messageOf(error)}`,
    });
  }
}
