import { readFileSync, readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { indices } from '#shared/lists.ts';
import { readRecord } from '#shared/record/read.ts';
import { TRANSLATED, readCatalogue } from '../../../../server/settings/languages.ts';

const STORED = 'server/testing/fixtures/format-2';
const records = [
  ...readdirSync(STORED).flatMap((name) => (name.startsWith('record-') ? `${STORED}/${name}` : [])),
  'client/public/recordings/permutation.json',
].map((path) => readRecord(readFileSync(path)));

/** As on a page, the language is chosen before the story's modules run. */
async function textsIn(locale) {
  vi.resetModules();
  const { speak } = await import('#shared/language/language.ts');
  speak({ locale, translations: readCatalogue(locale) });
  const { momentsOf } = await import('./moments.ts');
  const { Scene } = await import('./scene.ts');
  const { tell } = await import('./tell.ts');
  const texts = records.flatMap((record) =>
    [
      { seats: indices(record.seats.length), isPlain: false },
      { seats: [], isPlain: true },
    ].flatMap((audience) =>
      momentsOf(record, audience.isPlain).flatMap(({ index, beat, chapter }) => {
        const { sentence, reasons, figures } = tell(new Scene(record, index, audience), beat);
        const cells = figures?.rows.flatMap((row) => row.cells) ?? [];
        return [
          chapter,
          sentence,
          ...[...reasons, ...cells].map(({ text }) => text),
          ...(figures ? [figures.caption, ...figures.columns] : []),
        ];
      }),
    ),
  );
  return [...new Set(texts)];
}

test.each(TRANSLATED)('every protocol is told in %s with all its values', async (locale) => {
  const texts = await textsIn(locale);
  const gap = /undefined|NaN|[{}]|^ | $| {2}| [,.]|\(\)/;
  expect(texts.filter((text) => gap.test(text))).toEqual([]);
  const share = new Intl.NumberFormat(locale, { style: 'percent', minimumFractionDigits: 2 });
  expect(texts.join('\n')).toContain(`= ${share.format(0.0173)}`);
});
