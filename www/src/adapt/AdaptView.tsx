import { useSignalEffect } from "@preact/signals";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { attempt } from "../state/attempt";
import { embedded } from "../state/display";
import { useShown } from "../state/shown";
import { useDrop } from "../ui/useDrop";
import { Bench } from "./bench/Bench";
import { handoff } from "./intake/handoff";
import { addFiles, takeHandoff } from "./intake/intake";
import { Start } from "./intake/Start";
import { offeredFiles } from "./intake/TextForm";
import { isWorkspaceFile } from "./storage/files";
import { arrived, followAddress } from "./workspace/address";
import { importFiles, session } from "./workspace/library";
import "./adapt.css";

/** Can I teach it my text? */
export default function AdaptView() {
  const root = useRef<HTMLDivElement>(null);
  const inSight = useShown();
  const drop = useDrop((files) => attempt(() => takeDropped(files)));
  useEffect(() => void followAddress(), []);

  useSignalEffect(() => {
    const handed = handoff.value;
    if (!handed || !arrived.value) return;
    handoff.value = undefined;
    attempt(() => takeHandoff(handed));
  });

  // What had the focus has just gone, so the new screen starts from its top.
  const open = session.value;
  useLayoutEffect(() => {
    if (!arrived.peek() || !inSight) return;
    // Inside another page, this would also scroll that one.
    if (embedded.peek()) return;
    scrollTo(0, 0);
    root.current?.querySelector<HTMLElement>("h1")?.focus({ preventScroll: true });
  }, [open]);

  return (
    <div ref={root} class="adapt" {...drop}>
      {!arrived.value && (
        <>
          <h1 class="visually-hidden">Adapt</h1>
          <p class="muted" role="status">
            Opening your work…
          </p>
        </>
      )}
      {arrived.value && (open ? <Bench key={open} session={open} /> : <Start />)}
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
  else await addFiles(texts, "own", "auto");
}
