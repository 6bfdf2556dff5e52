// The address's fragment, `#view?name=value`. Anyone can write it, so read it through `linked`.

import { computed, signal } from "@preact/signals";

/** Stands for a view in the settings that belong to the whole page. */
export const PAGE = "";
const FIRST_VIEW = "parse";
/** The page's own settings, and whether each lasts when an address leaves it out. */
const PAGE_SETTINGS = new Map([
  ["model", true],
  ["projector", true],
  ["embed", false],
]);
/** Browsers refuse to rewrite the address on every keystroke. */
const REWRITE_MILLISECONDS = 400;

/** New values for settings; `undefined` removes one. */
export type Changes = Record<string, string | undefined>;
type Settings = ReadonlyMap<string, string>;

/** The view on show, and each view's settings as they were when it was last left. */
const state = signal({ view: FIRST_VIEW, settings: new Map<string, Settings>() });
let pause: ReturnType<typeof setTimeout> | undefined;

export const viewId = computed(() => state.value.view);

export const setting = (view: string, name: string): string | undefined =>
  state.value.settings.get(view)?.get(name);

/** The fragment that opens a view as it was left, but for `changes`. */
export function addressOf(view: string, changes: Changes = {}): string {
  const settings = changed(state.value.settings, view, changes);
  const pairs = [view, PAGE].flatMap((owner) => [...(settings.get(owner) ?? [])]);
  const query = String(new URLSearchParams(pairs)).replaceAll("%2C", ",");
  return `#${view}${query && `?${query}`}`;
}

/** The same as a whole address, to pass on. */
export const linkTo = (view: string, changes?: Changes): string =>
  new URL(addressOf(view, changes), location.href).href;

/** Goes to a view, in a step that Back undoes. */
export function navigate(view: string, changes: Changes = {}): void {
  rewrite();
  state.value = { view, settings: changed(state.peek().settings, view, changes) };
  if (location.hash !== addressOf(view)) history.pushState(null, "", addressOf(view));
}

/** Changes a view's settings with no step in the history. */
export function amend(view: string, changes: Changes): void {
  state.value = { ...state.peek(), settings: changed(state.peek().settings, view, changes) };
  if (pause !== undefined) return;
  rewrite();
  pause = setTimeout(rewrite, REWRITE_MILLISECONDS);
}

function changed(all: ReadonlyMap<string, Settings>, view: string, changes: Changes) {
  const next = new Map(all);
  for (const [name, value] of Object.entries(changes)) {
    const owner = PAGE_SETTINGS.has(name) ? PAGE : view;
    const own = new Map(next.get(owner));
    if (value === undefined) own.delete(name);
    else own.set(name, value);
    next.set(owner, own);
  }
  return next;
}

/** Brings the address up to date. */
function rewrite() {
  clearTimeout(pause);
  pause = undefined;
  const address = addressOf(viewId.peek());
  if ((location.hash || `#${FIRST_VIEW}`) !== address) history.replaceState(null, "", address);
}

function read() {
  const [name = "", ...query] = location.hash.slice(1).split("?");
  const view = name || FIRST_VIEW;
  const { settings } = state.peek();
  const lasting = [...(settings.get(PAGE) ?? [])].filter(([key]) => PAGE_SETTINGS.get(key));
  const kept = new Map<string, Settings>([
    ...settings,
    [view, new Map()],
    [PAGE, new Map(lasting)],
  ]);
  const given = Object.fromEntries(new URLSearchParams(query.join("?")));
  state.value = { view, settings: changed(kept, view, given) };
  rewrite();
}

read();
addEventListener("popstate", read);
// A click may follow a link, and the entry that it leaves behind must be current.
addEventListener("click", () => pause !== undefined && rewrite(), { capture: true });
