import type { TrustedFeature } from "#wasm";
import type { Session } from "./session";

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
        {features.map(({ description, agreed, seen, weight }) => (
          <li key={description}>
            {description}
            <span class="note" title={`Weight ${weight.toFixed(3)}`}>
              <span class="meter" style={{ "--share": seen > 0 ? agreed / seen : 0 }} />
              base right {agreed} of {seen}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
