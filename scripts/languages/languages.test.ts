import { describe, expect, test } from 'vitest';
import { TRANSLATED, readCatalogue } from '../../server/settings/languages.ts';
import { faultsInEnglish, faultsInTranslation } from './faults.ts';
import { allMessages, messagesIn } from './messages.ts';

const messages = allMessages();
const described = (faultsOf) =>
  messages.flatMap((message) =>
    faultsOf(message).map((fault) => `${message.place}: "${message.key}" ${fault}`),
  );

test('every message is valid, and is given its values', () => {
  expect(described(faultsInEnglish)).toEqual([]);
});

test('there is German, Spanish and French', () => {
  expect(TRANSLATED).toEqual(expect.arrayContaining(['de', 'es', 'fr']));
});

test.each(TRANSLATED)('%s has every message and no other (see `npm run languages`)', (code) => {
  const catalogue = readCatalogue(code);
  expect(described((message) => faultsInTranslation(message, catalogue[message.key]))).toEqual([]);
  const used = new Set(messages.map(({ key }) => key));
  expect(Object.keys(catalogue).filter((key) => !used.has(key))).toEqual([]);
});

describe('the check', () => {
  const [message] = messagesIn('a.tsx', "rich('<b>{name}</b> cuts', { name, count })");

  test.each([
    ['', ['is missing']],
    ['{name} coupe', ['leaves out <b>']],
    ['<b>{nom}</b> coupe', ['uses nom, which the call does not give', 'leaves out name']],
    ["<b>C'{name}'</b>", ['leaves out name']],
    ['<b>{name</b>', [expect.stringContaining('is not a valid message')]],
    ['<b>{name}</b> {count, plural, one {coupe} other {coupent}}', []],
  ])('judges "%s"', (translation, faults) => {
    expect(faultsInTranslation(message, translation)).toEqual(faults);
  });

  test('finds a value that the call forgets', () => {
    expect(messagesIn('a.ts', "t('{name} cuts')").flatMap(faultsInEnglish)).toEqual([
      'uses name, which the call does not give',
    ]);
  });

  test('refuses a message that is put together while the program runs', () => {
    expect(() => messagesIn('a.ts', 't(`${name} cuts`)')).toThrow('a.ts:1: A message must be');
  });
});
