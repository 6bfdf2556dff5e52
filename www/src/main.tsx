import "./styles/base.css";
import "./styles/controls.css";
import { render } from "preact";
import instantiate from "#wasm";
import { engine } from "./engine/client";
import { wasmModule } from "./engine/module";
import { App } from "./shell/App";
import { Failure } from "./shell/ViewHost";
import { messageOf } from "./ui/errors";

const root = document.getElementById("app") as HTMLElement;

engine.start();
// This thread has its own instance, without a model, for layout, edits and exports.
const page = await instantiate({ module_or_path: wasmModule }).then(
  () => <App />,
  (error) => (
    <main class="stack">
      <h1>Regraft could not start</h1>
      <Failure text={messageOf(error)} />
    </main>
  ),
);
root.replaceChildren();
render(page, root);
