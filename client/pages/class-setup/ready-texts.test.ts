import { expect, test } from 'vitest';
import { speaking } from '#shared/language/language.ts';
import { PROTOCOL_NAMES, sizesOf } from '#shared/protocols/catalogue.ts';
import { roleText } from '#shared/protocols/role-text.ts';
import { roleNamesOf } from '#shared/protocols/roles.ts';
import {
  READY_CONSENT,
  READY_QUIZ,
  READY_TITLES,
  shownQuestion,
  shownText,
} from './ready-texts.ts';

const marked = (text) => `«${text}»`;
const translated = (work) =>
  speaking({ locale: 'de', translations: new Proxy({}, { get: (_, key) => marked(key) }) }, work);

test('a ready title or consent text is translated, and an instructor’s own is not', () => {
  for (const text of [...Object.values(READY_TITLES), READY_CONSENT]) {
    expect(translated(() => shownText(text))).toBe(marked(text));
    expect(translated(() => shownText(`${text} 2`))).toBe(`${text} 2`);
  }
});

test.each(READY_QUIZ)('$question is translated until any of it is changed', (ready) => {
  expect(translated(() => shownQuestion(ready))).toEqual({
    question: marked(ready.question),
    options: ready.options.map(marked),
    correct: ready.correct,
  });
  const changed = { ...ready, options: ready.options.toReversed() };
  expect(translated(() => shownQuestion(changed))).toEqual(changed);
});

test.each(PROTOCOL_NAMES)('every role in %s has its words', (protocol) => {
  for (const role of roleNamesOf({ protocol, mode: 'quick' }, Math.max(...sizesOf(protocol)))) {
    expect(roleText(role)).toBe(role);
    expect(translated(() => roleText(role))).toContain(marked(`${role.split(' ').at(-1)} [role]`));
  }
});
