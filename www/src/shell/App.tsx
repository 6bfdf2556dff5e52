import { useEffect } from "preact/hooks";
import logo from "../../icon.svg";
import { engine } from "../engine/client";
import { Callout } from "../ui/Callout";
import { Icon } from "../ui/Icon";
import { ThemeButton } from "./ThemeButton";
import { Toasts } from "./Toasts";
import { ViewHost } from "./ViewHost";
import { currentView, views } from "./views";
import "./shell.css";

export function App() {
  const current = currentView();
  useEffect(() => {
    document.title = `${current.title} · Regraft`;
    scrollTo(0, 0);
  }, [current]);

  return (
    <>
      <header class="masthead">
        <a class="brand" href={`#${views[0].id}`}>
          <img src={logo} alt="" />
          Regraft
        </a>
        <nav aria-label="Views">
          {views.map((view) => (
            <a
              key={view.id}
              href={`#${view.id}`}
              aria-current={view === current ? "page" : undefined}
            >
              {view.title}
            </a>
          ))}
        </nav>
        <ThemeButton />
      </header>
      <main class="stack">
        <EngineFailure />
        {views.map((view) => (
          <ViewHost key={view.id} view={view} shown={view === current} />
        ))}
      </main>
      <footer class="colophon">
        <p>
          <Icon name="lock" /> Everything runs in this tab. Your text never leaves your device.
        </p>
        <p>English model trained on the UD English Web Treebank, CC BY-SA 4.0.</p>
      </footer>
      <Toasts />
    </>
  );
}

function EngineFailure() {
  if (!engine.failure.value) return null;
  const retry = (
    <button type="button" class="button small" onClick={engine.start}>
      Try again
    </button>
  );
  return (
    <Callout kind="error" actions={retry}>
      {engine.failure.value}
    </Callout>
  );
}
