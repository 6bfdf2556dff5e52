const SLICE_MILLISECONDS = 15;

/** For long loops: awaiting the returned function now and then lets the page draw and respond. */
export function pacer(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < SLICE_MILLISECONDS) return;
    // A message, unlike a timer, is not slowed down in a hidden tab.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(undefined);
    });
    port1.close();
    since = performance.now();
  };
}
