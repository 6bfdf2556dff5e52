import "./styles/base.css";
import "./styles/controls.css";
import { render } from "preact";
import instantiate from "#wasm";
import { welcomeBack } from "./adapt/workspace/returning";
import { startEngine } from "./engine/choice";
import { wasmModule } from "./engine/module";
import { App } from "./shell/App";
import { keepOffline } from "./shell/offline";
import { attempt } from "./state/attempt";
import { embedded } from "./state/display";
import { messageOf } from "./state/errors";
import { viewId } from "./state/route";
import { Failure } from "./ui/ViewHost";

const root = document.getElementById("app") as HTMLElement;

// The model comes first, and a page inside another has no use for the rest.
startEngine().then(() => (embedded.peek() ? undefined : keepOffline()));
// This thread has its own instance, without a model, for layout, edits and exports.
instantiate({ module_or_path: wasmModule })
  .then(
    () => {
      if (!embedded.peek() && viewId.peek() !== "adapt") attempt(welcomeBack);
      return <App />;
    },
    (error) => (
      <main class="stack">
        <h1>Regraft could not start</h1>
        <Failure text={messageOf(error)} />
      </main>
    ),
  )
  .then((page) => {
    root.replaceChildren();
    render(page, root);
  });
