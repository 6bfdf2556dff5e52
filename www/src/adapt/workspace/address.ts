// Keeps `#adapt?domain=` and the open workspace in step.

import { computed, signal } from "@preact/signals";
import { type Domain, domains } from "../../engine/domains";
import { latestOnly } from "../../engine/latest";
import { attempt } from "../../state/attempt";
import { linked, oneOf } from "../../state/linked";
import { viewId } from "../../state/route";
import { isNamed, openDomain, startDomain } from "./domains";
import { close, resume, session } from "./library";

/** Stands for the first screen. An address with no domain leaves open whatever is open. */
const NONE = "none";
const choices = oneOf([NONE, ...domains] as const, (one) => (one === NONE ? one : one.id));
const linkedDomain = linked("adapt", "domain", choices, undefined);

/** Whether the last visit's workspace, or the link's, has had its chance to open. */
export const arrived = signal(false);

/** The domain that the open workspace is named after. */
const domainInUse = computed(() => {
  const name = session.value?.summary.value.title.name;
  return domains.find((domain) => isNamed(name, domain.name));
});

/** How many changes of the address are still being followed. Until they are, it is not rewritten. */
let following = 0;

function record() {
  const onFirstScreen = !session.peek() && linkedDomain.peek() === NONE;
  if (following === 0 && !onFirstScreen) linkedDomain.value = domainInUse.peek();
}

const openLinked = latestOnly(async () => {
  const wanted = linkedDomain.peek();
  if (wanted === NONE) close();
  else if (wanted) await attempt(() => openDomain(wanted));
});

async function obey() {
  if (following === 0 && linkedDomain.peek() === domainInUse.peek()) return;
  following++;
  await openLinked();
  following--;
  record();
}

/** Call it once. A link's domain wins at first; from then on each follows the other. */
export async function followAddress(): Promise<void> {
  await attempt(() => resume());
  if (linkedDomain.peek()) await obey();
  computed(() => [session.value, domainInUse.value]).subscribe(record);
  computed(() => linkedDomain.value).subscribe(() => obey());
  arrived.value = true;
}

/** Starts a workspace from the first screen, to which Back then returns. */
export async function pickDomain(domain: Domain): Promise<void> {
  await startDomain(domain);
  if (viewId.peek() !== "adapt") return;
  linkedDomain.value = NONE;
  linkedDomain.go(domain);
}
