/** How a user's text is split: as it looks, a sentence a line, or so and at its spaces only. */
export type Splitting = "auto" | "lines" | "tokens";
