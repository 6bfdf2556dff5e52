// Small notes in this browser's storage, which may be blocked or full.

export function recall(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a note, or with `undefined` forgets it. Returns whether that worked. */
export function remember(key: string, note: string | undefined): boolean {
  try {
    if (note === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, note);
    return true;
  } catch {
    return false;
  }
}
