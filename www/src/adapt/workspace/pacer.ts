const SLICE_MILLISECONDS = 15;

/** Lets the page draw and respond. A message, unlike a timer, is not slowed in a hidden tab. */
export async function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });
  port1.close();
}

/** For long loops: the returned function waits for the next task whenever a slice is used up. */
export function pacer(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < SLICE_MILLISECONDS) return;
    await nextTask();
    since = performance.now();
  };
}
