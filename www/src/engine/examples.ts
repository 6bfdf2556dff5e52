import { computed } from "@preact/signals";
import { shippedModel } from "./catalogue";
import { modelId } from "./choice";
import { engine } from "./client";

interface Example {
  name: string;
  text: string;
}
type Examples = readonly [Example, ...Example[]];

const ENGLISH: Examples = [
  { name: "A plain sentence", text: "The old gardener grafted a new shoot onto the apple tree." },
  { name: "Two readings", text: "She watched the heron with a telescope." },
  { name: "A question", text: "Which train doesn’t stop at the airport on Sundays?" },
  { name: "A recipe", text: "Whisk eggs and sugar until pale, then fold in flour." },
  {
    name: "An abstract",
    text: "Loss of this kinase impairs IL-6 signalling in activated T cells.",
  },
];

const OTHERS: Record<string, Examples> = {
  ko: [
    { name: "A plain sentence", text: "할아버지는 마당에 작은 나무를 심었다." },
    { name: "A question", text: "이 기차는 언제 서울에 도착합니까?" },
  ],
  nl: [
    { name: "A plain sentence", text: "De oude tuinman woont in een klein dorp." },
    { name: "A question", text: "Welke trein stopt niet in Utrecht?" },
  ],
  zh: [
    { name: "A plain sentence", text: "他们在学校附近建立了一个新的公园。" },
    { name: "With a date", text: "政府在1990年建立了这个公园。" },
  ],
};

/** Sentences in the base model's language. The page opens on the first. */
export const examples = computed(() => {
  const model = shippedModel(engine.base.value?.id ?? modelId.value);
  return OTHERS[model?.language ?? ""] ?? ENGLISH;
});

export const isExample = (text: string): boolean =>
  examples.value.some((example) => example.text === text);
