// The language that is being spoken: a page's own, and on the server English, except for a moment.
export type Catalogue = Record<string, string>;

export interface Language {
  /** For `Intl`, such as de-AT. */
  locale: string;
  /** By their English. A page has none, since its build has put them in place. */
  translations?: Catalogue;
}

export const ENGLISH: Language = { locale: 'en-GB' };

let spoken = ENGLISH;

export const language = (): Language => spoken;

/** The API, files and the command line are written so, and must not vary with the version of `Intl`. */
export const isPlainEnglish = (): boolean => spoken.locale === ENGLISH.locale;

export function speak(chosen: Language): void {
  spoken = chosen;
}

/** `work` must not wait for anything, or others would be answered in this language too. */
export function speaking<Result>(chosen: Language, work: () => Result): Result {
  const before = spoken;
  spoken = chosen;
  try {
    return work();
  } finally {
    spoken = before;
  }
}

/** Makes something once for each locale, since `Intl`'s formats are slow to make. */
export function perLocale<Value>(make: (locale: string) => Value): () => Value {
  const made = new Map<string, Value>();
  return () => {
    const value = made.get(spoken.locale) ?? make(spoken.locale);
    made.set(spoken.locale, value);
    return value;
  };
}

/** The first of a person's languages that we have, such as "de" for de-AT. */
export function preferred(
  wanted: readonly string[],
  available: readonly string[],
): string | undefined {
  return wanted.map(withoutRegion).find((each) => available.includes(each));
}

/** A language as it is written where the person is from, if their own list says where that is. */
export function localeFor(code: string, wanted: readonly string[]): string {
  const regional = new RegExp(`^${code}-([a-z]{2}|\\d{3})(?=-|$)`, 'i');
  const own = wanted.map((tag) => regional.exec(tag)?.[0]).find(Boolean);
  return own ?? (code === 'en' ? ENGLISH.locale : code);
}

function withoutRegion(tag: string): string {
  return tag.toLowerCase().replace(/[-_].*/, '');
}
