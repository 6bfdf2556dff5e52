import { signal } from "@preact/signals";

/** The address's fragment, `#view?name=value`. Anyone can write it, so check what you take. */
export const route = signal(read());

addEventListener("hashchange", () => {
  route.value = read();
});

export function navigate(view: string): void {
  location.hash = view;
}

function read() {
  const [view = "", ...query] = location.hash.slice(1).split("?");
  return { view, params: new URLSearchParams(query.join("?")) };
}
