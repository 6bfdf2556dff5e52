import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "./Icon";
import "./dialog.css";

interface Props {
  title: string;
  open: boolean;
  onClose: () => void;
  children: ComponentChildren;
}

/** A modal panel. Its content exists only while it is open. */
export function Dialog({ title, open, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    if (open) dialog.current?.showModal();
    else dialog.current?.close();
  }, [open]);

  return (
    <dialog
      ref={dialog}
      class="dialog"
      aria-labelledby={open ? heading : undefined}
      onClose={() => open && !dialog.current?.open && onClose()}
      // Keys typed in here are not the page's shortcuts.
      onKeyDown={(event) => event.stopPropagation()}
    >
      {open && (
        <div class="stack">
          <h2 id={heading}>{title}</h2>
          {children}
          <button
            type="button"
            class="button quiet small dialog-close"
            aria-label="Close"
            onClick={onClose}
          >
            <Icon name="close" />
          </button>
        </div>
      )}
    </dialog>
  );
}
