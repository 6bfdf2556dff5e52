import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { ONE_FILE } from "../engine/fetch";
import { attempt } from "../state/attempt";
import { recall, remember } from "../state/stored";
import { Icon } from "./Icon";

const TOLD = "regraft-storage-note";
const WARNING = ONE_FILE
  ? "Some browsers tie your saved work to where this file lies, and lose it if the file is moved or renamed."
  : "This browser has not promised to keep your work. It may clear it when space runs short, and Safari does after seven days without a visit.";

const due = signal(false);
let asked = false;

async function askToPersist() {
  if (asked) return;
  asked = true;
  const granted = await navigator.storage?.persist?.().catch(() => false);
  if ((granted && !ONE_FILE) || recall(TOLD)) return;
  remember(TOLD, "shown");
  due.value = true;
}

/**
 * Goes wherever there is work to lose. It asks the browser to keep the site's storage, and if
 * that is not certain, says so once and offers a download.
 */
export function StorageNote({ onDownload }: { onDownload: () => unknown }) {
  useEffect(() => void askToPersist(), []);
  if (!due.value) return null;
  const dismiss = () => {
    due.value = false;
  };
  return (
    <div class="storage-note" role="note" aria-label="Keeping your work">
      <p>{WARNING}</p>
      <button type="button" class="button small" onClick={() => attempt(onDownload)}>
        <Icon name="download" /> Download a copy
      </button>
      <button type="button" class="button small quiet" onClick={dismiss}>
        Got it
      </button>
    </div>
  );
}
