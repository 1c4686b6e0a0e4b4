// Where the browser refuses to store, as in some in-app browsers, values last until the tab closes.
// The links also ride in the tab's history entry, which outlasts a reload.
interface Entry {
  links?: string;
  carried?: [string, string][];
}
const entryNow = (): Entry => (history.state ?? {}) as Entry;
const { links, carried }: Entry = typeof history === 'undefined' ? {} : entryNow();
const fallback = new Map(carried ?? (links ? [['links', links]] : []));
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
    if (key === 'links') keepLinksInHistory();
  }
}

export const isStorageBlocked = (): boolean => fallback.has('links');

/** To be called on each new page, which has an entry of its own. */
export function keepLinksInHistory(): void {
  keepInHistory({ links: fallback.get('links'), carried: undefined });
}

/** Before a reload that the page itself makes, which must not lose a half-made answer. */
export function carryOverReload(): void {
  keepInHistory({ carried: [...fallback] });
}

function keepInHistory(change: Entry): void {
  if (isStorageBlocked()) history.replaceState({ ...entryNow(), ...change }, '');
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
