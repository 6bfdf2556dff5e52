import { effect } from "@preact/signals";
import { flag, linked } from "./linked";
import { PAGE } from "./route";

/** Whether the page is inside another, and shows one tree or one view with nothing around it. */
export const embedded = linked(PAGE, "embed", flag, false);
/** Whether everything is enlarged for a room. */
export const projector = linked(PAGE, "projector", flag, false);

effect(() => {
  document.documentElement.toggleAttribute("data-embedded", embedded.value);
  document.documentElement.toggleAttribute("data-projector", projector.value);
});
