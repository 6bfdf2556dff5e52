import { useMemo, useState } from "preact/hooks";
import type { TrustExample, TrustedFeature } from "#wasm";
import { quote } from "../../editor/commands";
import { TreeView } from "../../tree/TreeView";
import type { Session } from "../workspace/session";

/** A pattern that was seen in fewer arcs than this says so. */
const ENOUGH_ARCS = 4;

/** Where the adapted parser overrules the base one, and where it follows it. */
export function TrustPanel({ session }: { session: Session }) {
  const trust = session.trainer.trust.value;
  if (!trust || session.trainer.learned.value === 0) return null;
  return (
    <section class="card trust" aria-label="What it learned">
      <h2>What it has learned</h2>
      <div class="trust-columns">
        <Features
          title="It trusts the base parser least when…"
          tone="correction"
          features={trust.least}
        />
        <Features title="It trusts the base parser most when…" tone="base" features={trust.most} />
      </div>
    </section>
  );
}

interface Props {
  title: string;
  tone: string;
  features: readonly TrustedFeature[];
}

function Features({ title, tone, features }: Props) {
  return (
    <div data-tone={tone}>
      <h3>{title}</h3>
      {features.length === 0 && <p class="note">No pattern yet. Approve a few more trees.</p>}
      <ul>
        {features.map(({ description, agreed, seen, weight, example }) => (
          <li key={description}>
            {description}
            <span class="note" title={`Weight ${weight.toFixed(3)}`}>
              <span class="meter" style={{ "--share": seen > 0 ? agreed / seen : 0 }} />
              base right {agreed} of {seen}
              {seen < ENOUGH_ARCS && ", too few to be sure"}
            </span>
            <Example example={example} />
          </li>
        ))}
      </ul>
    </div>
  );
}

/** One arc of the base parser's, which opens onto the approved tree with that arc lit. */
function Example({ example }: { example: TrustExample }) {
  const [open, setOpen] = useState(false);
  const { sentence, word, head } = example;
  const kept = sentence.words[word - 1]?.head === head;
  const previous = useMemo(() => {
    const words = sentence.words.map((one, index) =>
      index + 1 === word ? { ...one, head, deprel: "base" } : one,
    );
    return kept ? undefined : { ...sentence, words };
  }, [example]);
  const found = { words: [word, head], arcs: kept ? [word] : [] };
  return (
    <details class="trust-example" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        The base {kept ? "rightly" : "wrongly"}{" "}
        {head === 0
          ? `made ${quote(sentence, word)} the root`
          : `hung ${quote(sentence, word)} from ${quote(sentence, head)}`}
      </summary>
      {open && (
        <TreeView
          compact
          sentence={sentence}
          previous={previous}
          found={found}
          tone={kept ? "given" : "correction"}
        />
      )}
    </details>
  );
}
