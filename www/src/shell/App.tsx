import { useEffect } from "preact/hooks";
import logo from "../../icon.svg?inline";
import { shippedModel } from "../engine/catalogue";
import { engine } from "../engine/client";
import { EmbeddedTree } from "../parse/EmbeddedTree";
import { embedded } from "../state/display";
import { addressOf, linkTo } from "../state/route";
import { Icon } from "../ui/Icon";
import { Retry } from "../ui/Retry";
import { type View, ViewHost } from "../ui/ViewHost";
import { PageMenu } from "./PageMenu";
import { TaskDialog } from "./TaskDialog";
import { ThemeButton } from "./ThemeButton";
import { Toasts } from "./Toasts";
import { currentView, views } from "./views";
import "./shell.css";

export function App() {
  const current = currentView();
  const treeAlone = embedded.value && current === views[0];
  useEffect(() => {
    document.title = `${current.title} · Regraft`;
    scrollTo(0, 0);
  }, [current]);

  return (
    <>
      {!embedded.value && <Masthead current={current} />}
      <main class="stack">
        <EngineFailure />
        {treeAlone && <EmbeddedTree />}
        {views.map((view) => (
          <ViewHost key={view.id} view={view} shown={view === current && !treeAlone} />
        ))}
      </main>
      <Colophon current={current} />
      <TaskDialog />
      <Toasts />
    </>
  );
}

function Masthead({ current }: { current: View }) {
  return (
    <header class="masthead">
      <a class="brand" href={addressOf(views[0].id)}>
        <img src={logo} alt="" />
        Regraft
      </a>
      <nav aria-label="Views">
        {views.map((view) => (
          <a
            key={view.id}
            href={addressOf(view.id)}
            aria-current={view === current ? "page" : undefined}
          >
            {view.title}
          </a>
        ))}
      </nav>
      <div class="masthead-tools">
        <PageMenu />
        <ThemeButton />
      </div>
    </header>
  );
}

function Colophon({ current }: { current: View }) {
  return (
    <footer class="colophon">
      {embedded.value ? (
        <a href={linkTo(current.id, { embed: undefined })} target="_blank" rel="noopener">
          Open in Regraft
        </a>
      ) : (
        <p>
          <Icon name="lock" /> Everything runs in this tab. Your text never leaves your device.
        </p>
      )}
      <p>{shippedModel(engine.base.value?.id)?.credit}</p>
    </footer>
  );
}

function EngineFailure() {
  if (!engine.failure.value) return null;
  return <Retry onRetry={() => engine.start()}>{engine.failure.value}</Retry>;
}
