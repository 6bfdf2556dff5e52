/**
 * Wraps `work` so that one call runs at a time and only the newest one waits behind it.
 * A call that a newer one replaced while it waited never runs, and resolves to `undefined`.
 */
export function latestOnly<Arguments extends unknown[], Result>(
  work: (...given: Arguments) => Promise<Result>,
): (...given: Arguments) => Promise<Result | undefined> {
  let newest = 0;
  let running: Promise<unknown> = Promise.resolve();
  return (...given) => {
    const ticket = ++newest;
    const result = running.then(() => (ticket === newest ? work(...given) : undefined));
    running = result.catch(() => {});
    return result;
  };
}
