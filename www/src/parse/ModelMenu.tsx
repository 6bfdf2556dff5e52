import { useRef } from "preact/hooks";
import { catalogue } from "../engine/catalogue";
import { engine } from "../engine/client";
import { FileInput } from "../ui/FileButton";
import { Menu } from "../ui/Menu";
import { switching, switchModel } from "./switchModel";

/** Names the base model, and replaces it with a model file or a shipped one. */
export function ModelMenu() {
  const input = useRef<HTMLInputElement>(null);
  const base = engine.base.value;
  const [builtIn, ...others] = catalogue;
  const items = [
    {
      label: "Load a model file…",
      hint: "A .regraft file saved from this page or the command line",
      disabled: switching.value,
      run: () => input.current?.click(),
    },
    {
      label: "Use the built-in model",
      hint: "English, trained on web text",
      disabled: switching.value || base?.builtIn,
      run: () => switchModel(builtIn),
    },
    ...others.map((model) => ({
      label: model.name,
      hint: model.description,
      disabled: switching.value || base?.id === model.id,
      run: () => switchModel(model),
    })),
  ];
  const name = base && !switching.value ? base.name : "loading…";
  return (
    <>
      <Menu label={`Model: ${name}`} class="button small quiet" items={items} />
      <FileInput inputRef={input} name="model" onFiles={([file]) => file && switchModel(file)} />
    </>
  );
}
