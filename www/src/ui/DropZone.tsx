import type { ComponentChildren } from "preact";
import { FileButton } from "./FileButton";
import { Icon } from "./Icon";
import { useDrop } from "./useDrop";

interface Props {
  /** The label of the button that does the same as a drop. */
  action: string;
  onFiles: (files: File[]) => void;
  children: ComponentChildren;
}

/** A place to drop files on. */
export function DropZone({ action, onFiles, children }: Props) {
  return (
    <div class="drop-zone" {...useDrop(onFiles)}>
      <p>{children}</p>
      <FileButton class="button" multiple onFiles={onFiles}>
        <Icon name="upload" /> {action}
      </FileButton>
    </div>
  );
}
