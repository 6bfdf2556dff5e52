import { Menu } from "../ui/Menu";
import { nextZoom, stepZoom, wrapping } from "./preferences";

/** The size of the drawing, and what becomes of a sentence that is too long for one line. */
export function ViewMenu() {
  const items = [
    { label: "Zoom in", key: "+", disabled: !nextZoom(1), run: () => stepZoom(1) },
    { label: "Zoom out", key: "-", disabled: !nextZoom(-1), run: () => stepZoom(-1) },
    {
      label: wrapping.value ? "Keep long sentences on one line" : "Wrap long sentences",
      run: () => {
        wrapping.value = !wrapping.value;
      },
    },
  ];
  return <Menu label="View" class="button small quiet" items={items} />;
}
