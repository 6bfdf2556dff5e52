import { useState } from "preact/hooks";
import { modelId, OWN } from "../engine/choice";
import { ONE_FILE } from "../engine/fetch";
import { attempt } from "../state/attempt";
import { projector } from "../state/display";
import { linkTo, setting, viewId } from "../state/route";
import { CopyField } from "../ui/CopyField";
import { Dialog } from "../ui/Dialog";
import { Menu } from "../ui/Menu";
import { keepEverything, kept } from "./offline";

/** The height in pixels at which each view that can be embedded is comfortable. */
const EMBED_HEIGHTS: Record<string, number> = { parse: 340, adapt: 760 };

/** Sharing, the projector and offline use. */
export function PageMenu() {
  const [sharing, setSharing] = useState(false);
  const items = [
    ...(ONE_FILE
      ? []
      : [
          {
            label: "Share or embed…",
            hint: "A link to what you see now",
            run: () => setSharing(true),
          },
        ]),
    {
      label: projector.value ? "Leave projector mode" : "Projector mode",
      hint: "Everything larger, for a room",
      run() {
        projector.value = !projector.value;
      },
    },
    ...(kept.value
      ? [
          {
            label: "Keep every model offline",
            hint: "About 10 MB. The rest is kept already",
            run: () => attempt(keepEverything),
          },
        ]
      : []),
  ];
  return (
    <>
      <Menu label="Share and show" class="button quiet small" items={items} />
      <Dialog title="Share this view" open={sharing} onClose={() => setSharing(false)}>
        <Addresses />
      </Dialog>
    </>
  );
}

function Addresses() {
  const view = viewId.value;
  const ownModel = modelId.value === OWN;
  const shared = { projector: undefined, held: undefined, ...(ownModel && { model: undefined }) };
  const height = EMBED_HEIGHTS[view];
  const source = linkTo(view, { ...shared, embed: "1" }).replaceAll("&", "&amp;");
  return (
    <>
      <CopyField label="Link" text={linkTo(view, shared)} />
      {height && (
        <CopyField
          label="For your own page"
          text={`<iframe title="Regraft" src="${source}" width="100%" height="${height}"></iframe>`}
        />
      )}
      <p class="note">
        A link holds the view’s settings and any short text in it, but not your corrections.{" "}
        {setting(view, "held") && "This text is too long for one. "}
        {ownModel && "Your own model stays in this browser: pass on its file."}
      </p>
    </>
  );
}
