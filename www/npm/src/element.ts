import { start } from "./engine.js";
import { fromConllu, load, toSvg } from "./index.js";
import type { Parser, Sentence } from "./types.js";

const STYLE = `
  :host { display: block; overflow-x: auto; }
  :host([hidden]) { display: none; }
  svg { display: block; }
  svg > rect, [data-head] rect { fill: var(--regraft-background, Canvas); }
  .word { fill: currentColor; }
  .tag { fill: currentColor; opacity: 0.75; }
  [data-head] { color: var(--regraft-arc, light-dark(#3353ad, #93b1ff)); }
  [data-head] path[stroke] { stroke: currentColor; }
  [data-head] path:not([stroke]), .label { fill: currentColor; }
`;

/** All elements share one parser for each model. */
const parsers = new Map<string | null, Promise<Parser>>();

function parserFor(model: string | null): Promise<Parser> {
  const known = parsers.get(model);
  if (known) return known;
  const parser = load({ model: model ?? undefined });
  parsers.set(model, parser);
  parser.catch(() => parsers.delete(model));
  return parser;
}

/** On a server there is no DOM, and importing this module does nothing. */
const Element = globalThis.HTMLElement ?? (class {} as typeof HTMLElement);

/**
 * `<regraft-tree>`: draws its `sentences`, or else its `conllu`, or else parses its `text` or its
 * content. It fires `load` when it has drawn, and `error` when it cannot.
 */
export class RegraftTree extends Element {
  static readonly observedAttributes = ["text", "conllu", "model"];

  readonly #root = this.attachShadow({ mode: "open" });
  #given: Sentence[] | undefined;
  #drawn: Sentence[] = [];
  #requests = 0;

  constructor() {
    super();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    this.#root.adoptedStyleSheets = [sheet];
    // The text shows until its tree is ready.
    this.#root.append(document.createElement("slot"));
    const changes = { childList: true, characterData: true, subtree: true };
    new MutationObserver(() => this.#update()).observe(this, changes);
  }

  /** The trees on show. Set it to draw your own, until an attribute changes. */
  get sentences(): Sentence[] {
    return this.#given ?? this.#drawn;
  }

  set sentences(sentences: Sentence[]) {
    this.#given = sentences;
    this.#update();
  }

  connectedCallback(): void {
    // A value that was set before the element was defined hides the accessor.
    if (Object.hasOwn(this, "sentences")) {
      const early = this.sentences;
      Reflect.deleteProperty(this, "sentences");
      this.sentences = early;
    }
    this.#update();
  }

  attributeChangedCallback(): void {
    this.#given = undefined;
    this.#update();
  }

  async #update() {
    const request = ++this.#requests;
    // Changes that come together are drawn once.
    await Promise.resolve();
    if (request !== this.#requests || !this.isConnected) return;
    try {
      const sentences = await this.#trees();
      if (request !== this.#requests) return;
      this.#draw(sentences);
      this.dispatchEvent(new Event("load"));
    } catch (error) {
      if (request !== this.#requests) return;
      const message = `No tree: ${error instanceof Error ? error.message : error}`;
      this.#drawn = [];
      this.#root.replaceChildren(
        Object.assign(document.createElement("p"), { role: "alert", textContent: message }),
      );
      this.dispatchEvent(new ErrorEvent("error", { message, error }));
    }
  }

  async #trees(): Promise<Sentence[]> {
    const [conllu, content] = [this.getAttribute("conllu"), this.textContent ?? ""];
    if (this.#given || conllu !== null) {
      await start();
      return this.#given ?? fromConllu((conllu || content).replace(/^ +/gm, ""));
    }
    const text = this.getAttribute("text") ?? content;
    if (text.trim() === "") return [];
    return (await parserFor(this.getAttribute("model"))).parse(text, { from: "text" });
  }

  #draw(sentences: Sentence[]) {
    this.#drawn = sentences;
    if (sentences.length === 0) return this.#root.replaceChildren();
    const picture = new DOMParser().parseFromString(
      toSvg(sentences),
      "image/svg+xml",
    ).documentElement;
    const words = sentences.flatMap((sentence) => sentence.words.map(({ form }) => form));
    picture.setAttribute("role", "img");
    picture.setAttribute("aria-label", `Dependency tree of: ${words.join(" ")}`);
    picture.setAttribute("part", "picture");
    this.#root.replaceChildren(picture);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "regraft-tree": RegraftTree;
  }
}

if (globalThis.customElements?.get("regraft-tree") === undefined) {
  globalThis.customElements?.define("regraft-tree", RegraftTree);
}
