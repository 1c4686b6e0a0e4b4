// Builds the app once for each language, with the translations in place of the English. A page
// then downloads its own words and no others. Libraries and styles are built once, for all.
import type { Plugin } from 'vite';
import { TRANSLATED, readCatalogue } from '../../server/settings/languages.ts';
import { messagesIn } from './messages.ts';

const APPS = 'virtual:apps';
const MARK = /\?language=(\w+)$/;
/** These hold no words, and `main.ts` shares them with whichever app it starts. */
const COMMON = /\/node_modules\/|\/shared\/language\/|\/language\/choice\.ts$/;

export function languages(): Plugin {
  const catalogues = new Map(TRANSLATED.map((code) => [code, readCatalogue(code)]));
  return {
    name: 'languages',
    enforce: 'pre',

    async resolveId(source, importer, options) {
      if (source === APPS) return `\0${APPS}`;
      const mark = importer?.match(MARK)?.[0];
      if (!mark || MARK.test(source)) return undefined;
      const resolved = await this.resolve(source, importer.replace(MARK, ''), options);
      const isOurs = resolved && /\.tsx?$/.test(resolved.id) && !COMMON.test(resolved.id);
      return isOurs ? { ...resolved, id: resolved.id + mark } : resolved;
    },

    load(id) {
      if (id !== `\0${APPS}`) return undefined;
      const apps = ['en', ...TRANSLATED].map(
        (code) => `${code}: () => import('/start.tsx?language=${code}')`,
      );
      return `export const APPS = { ${apps.join(', ')} };`;
    },

    transform(code, id) {
      const catalogue = catalogues.get(MARK.exec(id)?.[1] ?? 'en');
      if (!catalogue) return undefined;
      return messagesIn(id.replace(MARK, ''), code).reduceRight(
        (text, { key, english, start, end }) =>
          text.slice(0, start) + JSON.stringify(catalogue[key] || english) + text.slice(end),
        code,
      );
    },
  };
}
