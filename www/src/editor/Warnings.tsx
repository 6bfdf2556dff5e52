import { useState } from "preact/hooks";
import type { Finding } from "#wasm";
import { Icon } from "../ui/Icon";

const SHOWN_AT_FIRST = 2;

interface Props {
  findings: readonly Finding[];
  /** The word in hand, whose warnings come first. */
  word: number;
  onGo: (word: number) => void;
}

/** The rules of UD that the tree breaks. Each leads to its word. */
export function Warnings({ findings, word, onGo }: Props) {
  const [all, setAll] = useState(false);
  const isOwn = (finding: Finding) => finding.word === word || finding.other === word;
  const shown = findings.filter((one, index) => all || index < SHOWN_AT_FIRST || isOwn(one));
  return (
    <ul class="warnings" aria-label="Warnings" aria-live="polite">
      {shown.map((finding) => (
        <li key={`${finding.word} ${finding.message}`}>
          <button type="button" onClick={() => onGo(finding.word)}>
            <Icon name="alert" /> <span>{finding.message}</span>
          </button>
        </li>
      ))}
      {shown.length < findings.length && (
        <li>
          <button type="button" class="muted" onClick={() => setAll(true)}>
            and {findings.length - shown.length} more
          </button>
        </li>
      )}
    </ul>
  );
}
