import { perLocale } from './language.ts';

const conjunction = perLocale((locale) => new Intl.ListFormat(locale));
const disjunction = perLocale((locale) => new Intl.ListFormat(locale, { type: 'disjunction' }));

/** Such as "A, B and C". */
export function listed(items: readonly string[]): string {
  return conjunction().format(items);
}

/** Such as "A, B or C". */
export function eitherOf(items: readonly string[]): string {
  return disjunction().format(items);
}
