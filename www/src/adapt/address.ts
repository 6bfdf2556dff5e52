// Keeps `#adapt?domain=` and the open workspace in step.

import { computed, signal } from "@preact/signals";
import { type Domain, domains } from "../engine/domains";
import { latestOnly } from "../engine/latest";
import { attempt } from "../shell/attempt";
import { linked, oneOf } from "../shell/linked";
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

function record() {
  if (session.peek() || linkedDomain.peek() !== NONE) linkedDomain.value = domainInUse.peek();
}

const obey = latestOnly(async () => {
  const wanted = linkedDomain.peek();
  if (wanted === domainInUse.peek()) return;
  if (wanted === NONE) close();
  else if (wanted) await attempt(() => openDomain(wanted));
  if (wanted === linkedDomain.peek()) record();
});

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
  linkedDomain.value = NONE;
  linkedDomain.go(domain);
}
