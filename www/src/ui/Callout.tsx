import type { ComponentChildren } from "preact";
import type { Notice } from "../state/notices";
import { Icon } from "./Icon";
import "./callout.css";

interface Props {
  kind: Notice["kind"];
  children: ComponentChildren;
  /** Buttons at its end. */
  actions?: ComponentChildren;
}

/** A message set apart from the text around it. */
export function Callout({ kind, children, actions }: Props) {
  return (
    <div class={`callout ${kind}`} role={kind === "info" ? "status" : "alert"}>
      <Icon name={kind === "info" ? "info" : "alert"} />
      <div class="callout-text">{children}</div>
      {actions && <div class="row">{actions}</div>}
    </div>
  );
}
