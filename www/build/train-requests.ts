// A repetitive domain, which is what learning from raw text needs. Its trees follow from templates.

const [POOL_SENTENCES, TEST_SENTENCES] = [1200, 80];

const SLOTS: Record<string, string[]> = {
  TOWN: `leeds york reading bath derby hull wells deal march rugby battle dover oxford bristol london
    glasgow preston crewe stirling perth`.split(/\s+/),
  DAY: "monday tuesday wednesday thursday friday saturday sunday".split(" "),
  HOUR: "5 6 7 8 9 10 11".split(" "),
  KIND: "direct cheap early late fast slow".split(" "),
  BEST: "first last cheapest fastest earliest".split(" "),
  THINGS: "trains fares tickets services connections".split(" "),
  THING: "train fare ticket service connection".split(" "),
  TYPE: "sleeper morning evening return weekend".split(" "),
};

/** Words as `form/tag/head/label`. A head counts within its piece; `@` is the request's noun. */
const OPENINGS = [
  "show/VERB/0/root me/PRON/1/iobj the/DET/4/det THINGS/NOUN/1/obj",
  "show/VERB/0/root me/PRON/1/iobj KIND/ADJ/4/amod THINGS/NOUN/1/obj",
  "show/VERB/0/root THINGS/NOUN/1/obj",
  "list/VERB/0/root the/DET/4/det TYPE/NOUN/4/compound THINGS/NOUN/1/obj",
  "list/VERB/0/root all/DET/3/det THINGS/NOUN/1/obj",
  "list/VERB/0/root TYPE/NOUN/3/compound THINGS/NOUN/1/obj",
  "please/INTJ/2/discourse list/VERB/0/root THINGS/NOUN/2/obj",
  "i/PRON/2/nsubj need/VERB/0/root a/DET/5/det TYPE/NOUN/5/compound THING/NOUN/2/obj",
  "book/VERB/0/root the/DET/4/det BEST/ADJ/4/amod THING/NOUN/1/obj",
  "what/PRON/0/root is/AUX/1/cop the/DET/5/det BEST/ADJ/5/amod THING/NOUN/1/nsubj",
  "KIND/ADJ/2/amod THINGS/NOUN/0/root",
];
const FROM = "from/ADP/2/case TOWN/PROPN/@/nmod";
const TO = "to/ADP/2/case TOWN/PROPN/@/nmod";
const ROUTES = [
  [FROM, TO],
  [FROM, TO],
  [FROM, TO, "via/ADP/2/case TOWN/PROPN/@/nmod"],
  ["between/ADP/2/case TOWN/PROPN/@/nmod and/CCONJ/4/cc TOWN/PROPN/2/conj"],
];
const TIMES = [
  [],
  ["on/ADP/2/case DAY/PROPN/@/nmod"],
  ["on/ADP/3/case DAY/PROPN/3/compound morning/NOUN/@/nmod"],
  ["after/ADP/3/case HOUR/NUM/3/nummod pm/NOUN/@/nmod"],
];

/** Picks the same items on every build. */
function picker() {
  let state = 1;
  return <T>(items: readonly T[]): T => {
    state = (state * 48_271) % 2_147_483_647;
    return items[state % items.length] as T;
  };
}

function request(pick: ReturnType<typeof picker>): string {
  const opening = pick(OPENINGS);
  const noun = opening.split(" ").length;
  const rows: string[][] = [];
  for (const piece of [opening, ...pick(ROUTES), ...pick(TIMES)]) {
    const before = rows.length;
    for (const word of piece.split(" ")) {
      const [slot = "", tag = "", place, label = ""] = word.split("/");
      const unused = SLOTS[slot]?.filter((form) => !rows.some((row) => row[1] === form));
      const head = place === "@" ? noun : place === "0" ? 0 : before + Number(place);
      const form = unused ? pick(unused) : slot;
      rows.push([`${rows.length + 1}`, form, "_", tag, "_", "_", `${head}`, label, "_", "_"]);
    }
  }
  const text = rows.map((row) => row[1]).join(" ");
  return `# text = ${text}\n${rows.map((row) => row.join("\t")).join("\n")}\n\n`;
}

/** The domain's entry for the site's list, and its files. No test sentence is in the pool. */
export function trainRequests() {
  const [pick, distinct] = [picker(), new Set<string>()];
  while (distinct.size < POOL_SENTENCES + TEST_SENTENCES) distinct.add(request(pick));
  const all = [...distinct].map((rows, index) => `# sent_id = trains-${index + 1}\n${rows}`);
  const entry = {
    id: "trains",
    name: "Train requests",
    description:
      "Over a thousand requests in a few patterns: the best case for learning from raw text.",
    example: "list sleeper trains from deal to march on friday",
    credit: "Generated from model-labelled templates written for this project. MIT OR Apache-2.0.",
    pool: "trains/pool.conllu",
    test: "trains/test.conllu",
  };
  const files = [
    [entry.pool, all.slice(TEST_SENTENCES).join("")],
    [entry.test, all.slice(0, TEST_SENTENCES).join("")],
  ] as const;
  return { entry, files };
}
