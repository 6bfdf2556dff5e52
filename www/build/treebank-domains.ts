import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const POOL_SENTENCES = 200;
const HELD_OUT_WORDS = 1500;

const TREEBANKS = [
  {
    id: "en_atis",
    name: "Flight questions (ATIS)",
    description: "Spoken requests about flights, in lower case and without punctuation.",
    credit: "From UD English-Atis, annotated by Kuzgun, Cesur and Yıldız. CC BY-SA 4.0.",
  },
  {
    id: "en_genia",
    name: "Biomedical abstracts (GENIA)",
    description: "Long, technical sentences, labelled under the older UD v1 guidelines.",
    credit: "From the GENIA corpus. Annotations © GENIA Project, CC BY 3.0.",
  },
  {
    id: "en_childes",
    name: "Children’s speech (CHILDES)",
    description: "Short turns of talk between small children and their carers.",
    credit: "From UD English-CHILDES, annotated by Yang, Ju, Bu, Liu and Schneider. CC BY-SA 4.0.",
  },
];

/** Slices of the public treebanks in `folder`, each with its entry for the site's list. */
export function treebankDomains(folder: string) {
  return TREEBANKS.flatMap((treebank) => {
    const train = join(folder, `${treebank.id}-train.conllu`);
    const test = join(folder, `${treebank.id}-test.conllu`);
    if (!existsSync(train) || !existsSync(test)) {
      console.warn(`Leaving out ${treebank.id}: its train or test file is not in ${folder}`);
      return [];
    }
    const pool = spread(sentencesOf(train), POOL_SENTENCES);
    const tests = sentencesOf(test);
    const words = tests.join("").match(/^\d+\t/gm)?.length ?? 1;
    const heldOut = spread(tests, Math.round((tests.length * HELD_OUT_WORDS) / words));

    const entry = {
      ...treebank,
      pool: `${treebank.id}/pool.conllu`,
      test: `${treebank.id}/test.conllu`,
    };
    const files = [
      [entry.pool, pool.join("")],
      [entry.test, heldOut.join("")],
    ] as const;
    return [{ entry, files }];
  });
}

function sentencesOf(path: string): string[] {
  const blocks = readFileSync(path, "utf8")
    .trim()
    .split(/\r?\n\r?\n/);
  return blocks.map((block) => `${block}\n\n`);
}

/** `count` items at even steps, so that a slice covers every document of its file. */
function spread<T>(items: T[], count: number): T[] {
  const rate = count / items.length;
  return items.filter((_, index) => Math.floor((index + 1) * rate) > Math.floor(index * rate));
}
