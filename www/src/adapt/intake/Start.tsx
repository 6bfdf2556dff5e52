import { useState } from "preact/hooks";
import { type Domain, domains } from "../../engine/domains";
import { attempt } from "../../state/attempt";
import { messageOf } from "../../state/errors";
import { Callout } from "../../ui/Callout";
import { FileButton } from "../../ui/FileButton";
import { pickDomain } from "../workspace/address";
import { entries, importFiles } from "../workspace/library";
import { TextForm } from "./TextForm";
import { WorkspaceList } from "./WorkspaceList";
import "./start.css";

/** The first screen: choose some text to teach the parser. */
export function Start() {
  return (
    <div class="start">
      <header class="stack">
        <h1 tabIndex={-1}>Teach it a new kind of text</h1>
        <p class="lede">
          Correct a few of the parser’s trees, and watch it get other sentences right.
        </p>
      </header>
      {entries.value.length > 0 && (
        <section aria-labelledby="carry-on">
          <h2 id="carry-on" class="eyebrow">
            Carry on
          </h2>
          <div class="card">
            <WorkspaceList />
          </div>
        </section>
      )}
      <section aria-labelledby="ready-made">
        <h2 id="ready-made" class="eyebrow">
          Pick a kind of text
        </h2>
        <Domains />
      </section>
      <section aria-labelledby="own-text">
        <h2 id="own-text" class="eyebrow">
          Or bring your own
        </h2>
        <TextForm action="Start with this text" />
      </section>
      <p class="row note">
        Have a workspace file, or several to merge?
        <FileButton multiple onFiles={(files) => attempt(() => importFiles(files))}>
          Import workspaces
        </FileButton>
      </p>
    </div>
  );
}

function Domains() {
  const [problem, setProblem] = useState<string>();
  const [opening, setOpening] = useState(false);
  const fail = (error: unknown) => setProblem(messageOf(error));

  function start(domain: Domain) {
    if (opening) return;
    setOpening(true);
    pickDomain(domain)
      .catch(fail)
      .finally(() => setOpening(false));
  }

  return (
    <>
      {problem && <Callout kind="error">{problem}</Callout>}
      <ul class="domains" aria-busy={opening}>
        {domains.map((domain) => (
          <li key={domain.id} class="card choice" data-tone="adapted">
            <h3>
              <button type="button" onClick={() => start(domain)}>
                {domain.name}
              </button>
            </h3>
            {domain.example && <q>{domain.example}</q>}
            <p class="about">{domain.description}</p>
            <p class="note">{domain.credit}</p>
          </li>
        ))}
      </ul>
    </>
  );
}
