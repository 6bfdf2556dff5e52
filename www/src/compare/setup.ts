import { computed, signal } from "@preact/signals";
import { methods as allMethods } from "#wasm";
import { catalogue } from "../engine/catalogue";
import { engine } from "../engine/client";
import type { Domain } from "../engine/domains";

/** The methods that need nothing but annotated sentences and perhaps a source treebank. */
export const METHODS = allMethods().filter(({ needs }) =>
  needs.every((need) => need === "annotated" || need === "source"),
);
export const SIZES = [5, 10, 20, 50, 100, 200, 500];
/** The shipped models that can vote beside the base. */
export const SOURCE_MODELS = catalogue.filter(({ id }) => ["en_genia", "en_atis"].includes(id));

/** What the next race will be. */
export const setup = {
  /** A shipped domain, or the user's own treebank. */
  text: signal<Domain | File | undefined>(undefined),
  /** In the order chosen: the others are tested against the first. */
  methods: signal(["graft", "out-domain", "target-only"]),
  sizes: signal([5, 10, 20, 50]),
  draws: signal(3),
  keepTags: signal(false),
  /** The ids of further source models. */
  models: signal<string[]>([]),
  source: signal<File | undefined>(undefined),
};

const chosen = computed(() => METHODS.filter(({ name }) => setup.methods.value.includes(name)));

/** The chosen methods that retrain on a source treebank. */
export const needingSource = computed(() =>
  chosen.value.filter(({ needs }) => needs.includes("source")).map(({ name }) => name),
);

/** The further source models that a chosen method would use. */
export const votingModels = computed(() =>
  chosen.value.some(({ votes }) => votes) ? setup.models.value : [],
);

/** The names of the models in use that were trained on the treebank under test. */
export const insiders = computed(() => {
  const text = setup.text.value;
  const target = (text instanceof File ? text.name : (text?.id ?? "")).toLowerCase();
  const inUse = [engine.base.value?.id, ...votingModels.value];
  // A model's id is a language and a treebank, and a file is usually named after its treebank.
  const isInsider = (id: string) => target.split(/[^a-z]/).includes(id.split("_")[1] ?? id);
  return catalogue.filter(({ id }) => inUse.includes(id) && isInsider(id)).map(({ name }) => name);
});
