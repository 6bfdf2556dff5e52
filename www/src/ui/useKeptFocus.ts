import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

/**
 * When the control with the focus inside `root` is removed or disabled, the focus goes to the
 * first of the `heirs` that is there, and not to the page, where no key would work.
 */
export function useKeptFocus(root: RefObject<HTMLElement | null>, ...heirs: string[]): void {
  useLayoutEffect(() => {
    const element = root.current;
    if (!element) return;
    let holder: Element | undefined;
    const follow = ({ target }: Event) => {
      holder = element.contains(target as Node) ? (target as Element) : undefined;
    };
    const changes = new MutationObserver(() => {
      if (!holder || (holder.isConnected && !holder.matches(":disabled"))) return;
      if (![document.body, holder, null].includes(document.activeElement)) return;
      const heir = heirs.map((one) => element.querySelector<HTMLElement>(one)).find(Boolean);
      heir?.focus({ preventScroll: true });
    });
    changes.observe(element, { subtree: true, childList: true, attributeFilter: ["disabled"] });
    addEventListener("focusin", follow);
    return () => {
      changes.disconnect();
      removeEventListener("focusin", follow);
    };
  }, []);
}
