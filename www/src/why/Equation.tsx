// Eq. 2 at work on one word.

import type { ComponentChildren } from "preact";
import type { ArcExplanation, Decision, Equation, ScoreTerms, Teacher } from "#wasm";
import { Name } from "../tree/Name";
import { signed } from "../ui/words";
import { PullBar } from "./Pull";
import { Method } from "./parts";
import "./equation.css";

const TERMS = [
  { term: "base", title: "The base’s own score", symbol: "" },
  { term: "target", title: "What the new text taught", symbol: "λ" },
  { term: "guide", title: "Agreeing with the base", symbol: "μ" },
  { term: "reliance", title: "Trust in the base here", symbol: "φ, θ" },
] as const;

type Terms = Omit<ScoreTerms, "agrees">;
type Explained = ArcExplanation & { equation: Equation };

const total = (terms: Terms) => TERMS.reduce((sum, { term }) => sum + terms[term], 0);

/** How the graft chose the word's head. */
export function ArcEquation({ sentence, word, heads, contest, equation }: Explained) {
  const name = (number: number) => <Name sentence={sentence} word={number} />;
  const [chosen, ofBase] = [heads[0]?.head ?? 0, equation.base.words[word - 1]?.head ?? 0];
  const retagged = sentence.words.flatMap(({ upos }, index) =>
    upos === equation.base.words[index]?.upos ? [] : { number: index + 1, upos },
  );
  return (
    <>
      <Outcome overruled={chosen !== ofBase}>
        By itself, the base hangs {name(word)} from {name(ofBase)}
        {chosen === ofBase ? " too." : "."}
        {chosen !== ofBase && equation.retagged_head === chosen && retagged.length > 0 && (
          <>
            {" "}
            The cause is in the tags: once{" "}
            {retagged.map(({ number, upos }, index) => (
              <span key={number}>
                {index > 0 && " and "}
                {name(number)} is retagged {upos}
              </span>
            ))}
            , the base itself chooses {name(chosen)}.
          </>
        )}
      </Outcome>
      <Discount share={equation.discount} />
      {equation.arc && contest && (
        <Account decision={equation.arc} chosen={name(chosen)} rival={name(contest.rival)} />
      )}
    </>
  );
}

/** How the graft chose the word's tag. */
export function TagEquation({ sentence, word, equation }: Explained) {
  const [chosen, ofBase] = [sentence, equation.base].map(({ words }) => words[word - 1]?.upos);
  return (
    <>
      <Outcome overruled={chosen !== ofBase}>
        By itself, the base tags <Name sentence={sentence} word={word} /> {ofBase}
        {chosen === ofBase ? " too." : "."}
      </Outcome>
      <Discount share={equation.discount} />
      {equation.tag && (
        <Account decision={equation.tag} chosen={chosen} rival={equation.rival_tag} />
      )}
    </>
  );
}

function Outcome({ overruled, children }: { overruled: boolean; children: ComponentChildren }) {
  return (
    <p>
      <strong class="why-outcome" data-tone={overruled ? "adapted" : "base"}>
        Base {overruled ? "overruled" : "trusted"}.
      </strong>{" "}
      {children}
    </p>
  );
}

function Discount({ share }: { share: number }) {
  const counts = Math.round(100 * (1 - share));
  if (counts === 100) return null;
  return (
    <p class="why-note">
      This sentence is unlike those that you approved, so what they taught{" "}
      {counts === 0 ? "does not count" : `counts only ${counts}%`} here.
    </p>
  );
}

type Names = Record<"chosen" | "rival", ComponentChildren>;

function Account({ decision, ...names }: Names & { decision: Decision }) {
  return (
    <>
      <TermTable scores={[decision.chosen, decision.rival]} {...names} />
      <Teachers teachers={decision.teachers} />
      <Method>
        <p class="why-formula">score = base + λ·f + (μ + φ·f if the base agrees, else θ·f)</p>
        <p>
          This is Eq. 2 of Yu, Zhao and Bai (2013), started from the base’s own score. <em>f</em>{" "}
          holds the clues, and over a neural base the network’s word vectors too. An arc’s score
          covers every part that only one of the two trees has. The base is given the graft’s tags.
        </p>
      </Method>
    </>
  );
}

/** Two rivals' scores, term by term. */
export function TermTable({ scores, chosen, rival }: Names & { scores: readonly [Terms, Terms] }) {
  const rows = [
    ...TERMS.map((row) => ({ ...row, pair: scores.map((terms) => terms[row.term]) })),
    { term: "total", title: "Score", symbol: "", pair: scores.map(total) },
  ].map(({ pair: [own = 0, other = 0], ...row }) => ({ ...row, own, other }));
  const scale = Math.max(...rows.map(({ own, other }) => Math.abs(own - other)));
  return (
    <table class="why-equation">
      <thead>
        <tr>
          <td />
          <th scope="col">{rival}</th>
          <td aria-hidden="true" />
          <th scope="col">{chosen}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ term, title, symbol, own, other }) => (
          <tr key={term} data-term={term}>
            <th scope="row">
              {title} {symbol && <span class="why-badge">{symbol}</span>}
            </th>
            <td>{signed(other)}</td>
            <td aria-hidden="true">
              <span class="why-pull">
                <PullBar
                  value={(own - other) / scale}
                  tone={term === "base" ? "base" : "adapted"}
                />
              </span>
            </td>
            <td>{signed(own)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Teachers({ teachers }: { teachers: readonly Teacher[] }) {
  if (teachers.length === 0) return <p class="why-note">No approved sentence has a like case.</p>;
  return (
    <div class="why-teachers">
      <span class="why-note">Taught by</span>
      <ul aria-label="Approved sentences that taught it">
        {teachers.map(({ sentence, word }, at) => (
          <li key={at} dir="auto">
            {sentence.words.map(({ form }, index) => (
              <span key={index}>
                {/^[.,;:!?)]/.test(form) || " "}
                {index + 1 === word ? <mark>{form}</mark> : form}
              </span>
            ))}
          </li>
        ))}
      </ul>
    </div>
  );
}
