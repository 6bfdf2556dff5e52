import { signal } from "@preact/signals";

export interface Progress {
  /** Reports the share done, from 0 to 1, and a few words on it. */
  report(share: number, detail: string): void;
  readonly cancelled: boolean;
}

/** The long job under way, which the view shows in a dialog. */
export const task = signal<
  { title: string; share: number; detail: string; cancel: () => void } | undefined
>(undefined);

/** A job that is over by then is not worth a dialog. */
const QUIET_MILLISECONDS = 250;
let running = false;

/** Runs a long job with progress and a way to cancel. One runs at a time. */
export async function withProgress<T>(
  title: string,
  work: (progress: Progress) => Promise<T>,
): Promise<T> {
  if (running) throw new Error("Another job is still running.");
  running = true;
  let [shown, cancelled] = [false, false];
  const cancel = () => {
    cancelled = true;
  };
  const report = (share: number, detail: string) => {
    if (shown) task.value = { title, share: Math.min(1, share), detail, cancel };
  };
  const timer = setTimeout(() => {
    shown = true;
    report(0, "Starting…");
  }, QUIET_MILLISECONDS);
  try {
    return await work({
      report,
      get cancelled() {
        return cancelled;
      },
    });
  } finally {
    clearTimeout(timer);
    // A worker's last report may still be on its way.
    [shown, running] = [false, false];
    task.value = undefined;
  }
}
