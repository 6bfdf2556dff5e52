import type { ComponentChildren, Ref } from "preact";
import { useRef } from "preact/hooks";

interface Request {
  onFiles: (files: File[]) => void;
  accept?: string;
  multiple?: boolean;
  name?: string;
}

/** A button that asks for files from the user's device. */
export function FileButton(props: Request & { children: ComponentChildren; class?: string }) {
  const { children, class: classes = "button small", ...request } = props;
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={classes} onClick={() => input.current?.click()}>
        {children}
      </button>
      <FileInput inputRef={input} {...request} />
    </>
  );
}

/** The unseen input behind a button or menu item, which calls its `click()`. */
export function FileInput({
  inputRef,
  onFiles,
  ...rest
}: Request & { inputRef: Ref<HTMLInputElement> }) {
  return (
    <input
      {...rest}
      ref={inputRef}
      type="file"
      hidden
      onChange={({ currentTarget }) => {
        const files = [...(currentTarget.files ?? [])];
        // Emptied, so that choosing the same file again is a change too.
        currentTarget.value = "";
        if (files.length > 0) onFiles(files);
      }}
    />
  );
}
