import { signal } from "@preact/signals";

const INFO_MILLISECONDS = 7000;

export interface Notice {
  kind: "info" | "warning" | "error";
  text: string;
  /** Keeps a mere piece of news on screen until it is dismissed. */
  stays?: boolean;
  action?: { label: string; run: () => unknown };
}

/** The messages on screen, oldest first. */
export const notices = signal<readonly Notice[]>([]);

/** Shows a message above every view. Warnings and errors stay until they are dismissed. */
export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter(({ text }) => text !== notice.text), notice];
  if (notice.kind === "info" && !notice.stays) setTimeout(() => dismiss(notice), INFO_MILLISECONDS);
}

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}
