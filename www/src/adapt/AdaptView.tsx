import { signal, useSignalEffect } from "@preact/signals";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { handoff } from "../shell/handoff";
import { attempt } from "./attempt";
import { Bench } from "./Bench";
import { addFiles, addSentence } from "./intake";
import { importFiles, resume, session } from "./library";
import { Start } from "./Start";
import { isWorkspaceFile } from "./storage/files";
import { TaskDialog } from "./TaskDialog";
import { offeredFiles } from "./TextForm";
import "./adapt.css";

/** Whether the last visit's workspace has had its chance to open. */
const resumed = signal(false);

/** Can I teach it my text? */
export default function AdaptView() {
  const root = useRef<HTMLDivElement>(null);
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    attempt(resume).then(() => {
      resumed.value = true;
    });
  }, []);

  useSignalEffect(() => {
    const sentence = handoff.value;
    if (!sentence || !resumed.value) return;
    handoff.value = undefined;
    attempt(() => addSentence(sentence));
  });

  function onDragOver(event: DragEvent) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setDragging(true);
  }

  function onDrop(event: DragEvent) {
    const files = [...(event.dataTransfer?.files ?? [])];
    setDragging(false);
    if (files.length === 0) return;
    event.preventDefault();
    attempt(() => takeDropped(files));
  }

  // What had the focus has just gone, so the new screen starts from its top.
  const open = session.value;
  useLayoutEffect(() => {
    if (!resumed.peek()) return;
    scrollTo(0, 0);
    root.current?.querySelector<HTMLElement>("h1")?.focus({ preventScroll: true });
  }, [open]);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: every drop has a button that does the same
    <div
      ref={root}
      class="adapt"
      data-dragging={dragging}
      onDragOver={onDragOver}
      onDragLeave={() => setDragging(false)}
      onDrop={onDrop}
    >
      {!resumed.value && (
        <>
          <h1 class="visually-hidden">Adapt</h1>
          <p class="muted" role="status">
            Opening your work…
          </p>
        </>
      )}
      {resumed.value && (open ? <Bench key={open} session={open} /> : <Start />)}
      <TaskDialog />
    </div>
  );
}

/** Workspace files open. Text starts a workspace, or asks what it is for in the open one. */
async function takeDropped(files: File[]) {
  const kinds = await Promise.all(files.map(isWorkspaceFile));
  const texts = files.filter((_, index) => !kinds[index]);
  await importFiles(files.filter((_, index) => kinds[index]));
  if (texts.length === 0) return;
  if (session.peek()) offeredFiles.value = texts;
  else await addFiles(texts, "pool", false);
}
