import { readFileSync, readdirSync } from 'node:fs';
import { preferred, type Catalogue, type Language } from '#shared/language/language.ts';
import { packagePath } from './paths.ts';

export const cataloguePath = (code: string): string => packagePath(`languages/${code}.json`);

/** The languages other than English: one for each file. */
export const TRANSLATED = readdirSync(packagePath('languages')).flatMap(
  (name) => /^([a-z]{2,3})\.json$/.exec(name)?.[1] ?? [],
);

export function readCatalogue(code: string): Catalogue {
  return JSON.parse(readFileSync(cataloguePath(code), 'utf8')) as Catalogue;
}

const loaded = new Map<string, Language>();

/** The first that we have in a list such as an Accept-Language header, unless that is English. */
export function languageAmong(list: unknown): Language | undefined {
  if (typeof list !== 'string') return undefined;
  const wanted = list.split(',').map((entry) => entry.replace(/;.*/, '').trim());
  const code = preferred(wanted, ['en', ...TRANSLATED]);
  if (code === undefined || code === 'en') return undefined;
  const language = loaded.get(code) ?? { locale: code, translations: readCatalogue(code) };
  loaded.set(code, language);
  return language;
}
