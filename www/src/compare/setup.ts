import { computed, signal } from "@preact/signals";
import { catalogue } from "../engine/catalogue";
import { engine } from "../engine/client";
import { domainById, domains } from "../engine/domains";
import { methodsFor } from "../engine/methods";
import { flag, linked, listOf, type Notation, oneOf, seed } from "../state/linked";

/** The methods that need nothing but annotated sentences and perhaps a source treebank. */
export const METHODS = methodsFor("annotated", "source");
export const DRAWS = [1, 2, 3, 5, 10];
export const SIZES = [5, 10, 20, 50, 100, 200, 500];
/** The shipped models that can vote beside the base. */
export const SOURCE_MODELS = catalogue.filter(({ id }) => ["en_genia", "en_atis"].includes(id));

const inLink = <T>(name: string, notation: Notation<T>, usual: T) =>
  linked("compare", name, notation, usual);

/** What the next race will be. */
export const setup = {
  domain: inLink("domain", domainById, domains[0]),
  /** The user's own treebank, which takes the domain's place. */
  file: signal<File | undefined>(undefined),
  /** In the order chosen: the others are tested against the first. */
  methods: inLink("method", listOf(oneOf(METHODS.map(({ name }) => name))), [
    "graft",
    "out-domain",
    "target-only",
  ]),
  sizes: inLink("sizes", listOf(oneOf(SIZES)), [5, 10, 20, 50]),
  draws: inLink("draws", oneOf(DRAWS), 3),
  seed: inLink("seed", seed, 0),
  keepTags: inLink("tags", flag, false),
  /** The ids of further source models. */
  models: inLink("sources", listOf(oneOf(SOURCE_MODELS.map(({ id }) => id))), []),
  source: signal<File | undefined>(undefined),
};

export const chosenText = computed(() => setup.file.value ?? setup.domain.value);

const chosen = computed(() => METHODS.filter(({ name }) => setup.methods.value.includes(name)));

/** The chosen methods that retrain on a source treebank. */
export const needingSource = computed(() =>
  chosen.value.filter(({ needs }) => needs.includes("source")).map(({ name }) => name),
);

/** The further source models that a chosen method would use. */
export const votingModels = computed(() =>
  chosen.value.some(({ votes }) => votes) ? setup.models.value : [],
);

/** The names of the models in use whose treebank the text under test is named after. */
export const insiders = computed(() => {
  const text = chosenText.value;
  const target = (text instanceof File ? text.name : text.id).toLowerCase();
  const inUse = [engine.base.value?.id, ...votingModels.value];
  // A model's id is a language and a treebank, and a file is usually named after its treebank.
  const isInsider = (id: string) => target.split(/[^a-z]/).includes(id.split("_")[1] ?? id);
  return catalogue.filter(({ id }) => inUse.includes(id) && isInsider(id)).map(({ name }) => name);
});
