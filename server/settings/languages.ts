import { readFileSync, readdirSync } from 'node:fs';
import { preferred, speaking, type Catalogue, type Language } from '#shared/language/language.ts';
import type { Words } from '#shared/refusal.ts';
import { packagePath } from './paths.ts';

export const cataloguePath = (code: string): string => packagePath(`languages/${code}.json`);

/** The languages other than English: one for each file. */
export const TRANSLATED = readdirSync(packagePath('languages')).flatMap(
  (name) => /^([a-z]{2,3})\.json$/.exec(name)?.[1] ?? [],
);

export function readCatalogue(code: string): Catalogue {
  return JSON.parse(readFileSync(cataloguePath(code), 'utf8')) as Catalogue;
}

const MOST_WANTED = 30;

/** The most wanted first. A weight of 0 rules a language out, and `*` is content with English. */
function byWeight(list: string): string[] {
  return list
    .split(',', MOST_WANTED)
    .map((entry) => {
      const [tag = '', weight = 'q=1'] = entry.split(';', 2).map((part) => part.trim());
      return { tag: tag === '*' ? 'en' : tag, weight: Number(weight.replace(/^q=/i, '')) };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}

const loaded = new Map<string, Language>();

/** The first that we have in a list such as an Accept-Language header, unless that is English. */
export function languageAmong(list: unknown): Language | undefined {
  if (typeof list !== 'string') return undefined;
  const code = preferred(byWeight(list), ['en', ...TRANSLATED]);
  if (code === undefined || code === 'en') return undefined;
  const language = loaded.get(code) ?? { locale: code, translations: readCatalogue(code) };
  loaded.set(code, language);
  return language;
}

export function translated(language: Language | undefined, words: Words): string | undefined {
  return language && speaking(language, words);
}
