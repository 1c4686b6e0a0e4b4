// Where the browser refuses to store, as in some private windows, values last until the tab closes.
const fallback = new Map<string, string>();
const PREFIX = 'evenhand.';

/** What this code stored under the key earlier. */
export function recall(key: string): unknown {
  try {
    return JSON.parse(fallback.get(key) ?? localStorage.getItem(PREFIX + key) ?? 'null');
  } catch {
    return null;
  }
}

export function store(key: string, value: unknown): void {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
    fallback.delete(key);
  } catch {
    fallback.set(key, JSON.stringify(value));
  }
}

export function discard(isUnwanted: (key: string) => boolean): void {
  for (const key of fallback.keys()) if (isUnwanted(key)) fallback.delete(key);
  try {
    for (const key of Object.keys(localStorage)) {
      if (key.startsWith(PREFIX) && isUnwanted(key.slice(PREFIX.length)))
        localStorage.removeItem(key);
    }
  } catch {
    // Nothing was stored there, then.
  }
}
