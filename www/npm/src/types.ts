/** A row of CoNLL-U. A column that holds `_` is `undefined`. */
export interface Word {
  form: string;
  lemma?: string;
  upos?: string;
  xpos?: string;
  feats?: string;
  /** The number of the word that it depends on, counting from 1; 0 for the root. */
  head?: number;
  deprel?: string;
  deps?: string;
  misc?: string;
}

export interface Sentence {
  /** Its comment lines, such as `# text = …`. */
  comments: string[];
  words: Word[];
  /** Tokens that are written as one and hold the words `first` to `last`, such as "don't". */
  multiwords: { first: number; last: number; token: Word }[];
  empty_nodes: { after: number; node: Word }[];
}

export type Bytes = Uint8Array | ArrayBuffer;
/** A URL, which may be relative to the page; in Node.js, also a path. */
export type Address = string | URL;

export interface LoadOptions {
  /** A model file. By default `en_neural.regraft`, beside this module. */
  model?: Bytes | Address;
  /** Where `regraft.wasm` is, if not beside this module. Only the first `load` reads it. */
  wasm?: Address;
}

export interface ParseOptions {
  /**
   * Running text; one sentence a line; the same, already split into words; or CoNLL-U, whose
   * words are kept. By default, whichever it looks like.
   */
  from?: "auto" | "text" | "lines" | "tokens" | "conllu";
  /**
   * Adds `TokenRange=start:end` to each token's `misc`, such that `text.slice(start, end)` is the
   * token, and `SpacesAfter` where that is not one space. A multiword token has them on its `token`.
   */
  offsets?: boolean;
  /** Keeps the tags of CoNLL-U input. */
  keepTags?: boolean;
}

export interface AdaptOptions {
  /** `"graft"`, the default, or another method that needs only annotated sentences. */
  method?: string;
  /** A whole number that fixes every random choice; 0 by default. */
  seed?: number;
}

/** A model, ready to use. Its calls block until they are done. */
export interface Parser {
  /** Splits, tags and parses a text. */
  parse(text: string, options?: ParseOptions): Sentence[];
  /** A new parser that has also learned from corrected trees. This one stays as it is. */
  adapt(annotated: string | Sentence[], options?: AdaptOptions): Parser;
  /** The model's file, for `load`, the page or the command line. */
  save(): Uint8Array;
  /** Gives back its memory now, and not when it is collected. It cannot be used again. */
  free(): void;
}
