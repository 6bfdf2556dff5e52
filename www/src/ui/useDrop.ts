import { useState } from "preact/hooks";

/** The attributes that make an element take dropped files. Offer a button that does the same. */
export function useDrop(onFiles: (files: [File, ...File[]]) => void) {
  const [dragging, setDragging] = useState(false);
  return {
    "data-dragging": dragging,
    onDragOver(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragging(true);
    },
    onDragLeave: () => setDragging(false),
    onDrop(event: DragEvent) {
      const [first, ...others] = event.dataTransfer?.files ?? [];
      setDragging(false);
      if (!first) return;
      event.preventDefault();
      onFiles([first, ...others]);
    },
  };
}
