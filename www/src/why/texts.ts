// The annotated texts that the Why view can study, and which of them is chosen.

import { computed, signal } from "@preact/signals";
import { session } from "../adapt/workspace/library";
import type { Trees } from "../engine/calls/why";
import { type Domain, domains, fetchDomainFile } from "../engine/domains";
import { linked, oneOf } from "../state/linked";
import { fileBytes } from "../ui/files";

export interface Text {
  id: string;
  name: string;
  credit?: string;
  load: () => Promise<Trees>;
}

export const file = signal<File | undefined>(undefined);
export const chosenId = linked(
  "why",
  "domain",
  oneOf(["workspace", "file", ...domains.map(({ id }) => id)]),
  undefined,
);

const BLANK_LINE = new TextEncoder().encode("\n\n");

function ofDomain({ id, name, credit, pool, test }: Domain): Text {
  async function load() {
    const [first, second] = await Promise.all([fetchDomainFile(pool), fetchDomainFile(test)]);
    return new Uint8Array(await new Blob([first, BLANK_LINE, second]).arrayBuffer());
  }
  return { id, name, credit, load };
}

/** The open workspace, once it has something to measure against. */
const ofWorkspace = computed((): Text[] => {
  const open = session.value;
  if (!open || open.trainer.learned.value === 0) return [];
  const { name, credit: origin = "" } = open.summary.value.title;
  const credit = `Your approved sentences and test set, from “${name}”. ${origin}`;
  const load = async () => open.workspace.excerpt();
  return [{ id: "workspace", name: "Your sentences", credit, load }];
});

const ofFile = computed((): Text[] => {
  const opened = file.value;
  return opened ? [{ id: "file", name: opened.name, load: () => fileBytes(opened) }] : [];
});

const ofDomains = domains.map(ofDomain);

export const texts = computed(() => [...ofWorkspace.value, ...ofDomains, ...ofFile.value]);

/** Until one is chosen: the user's own, or else the domain that differs most plainly. */
export const chosenText = computed(() => {
  const named = (name: string | undefined) => texts.value.find(({ id }) => id === name);
  return named(chosenId.value) ?? named("workspace") ?? ofDomains[0];
});
