/** The page opens on the first. */
export const EXAMPLES = [
  { name: "A plain sentence", text: "The old gardener grafted a new shoot onto the apple tree." },
  { name: "Two readings", text: "She watched the heron with a telescope." },
  { name: "A question", text: "Which train doesn’t stop at the airport on Sundays?" },
  { name: "A recipe", text: "Whisk eggs and sugar until pale, then fold in flour." },
  {
    name: "An abstract",
    text: "Loss of this kinase impairs IL-6 signalling in activated T cells.",
  },
] as const;
