import { expect, test } from 'vitest';
import { indices } from '#shared/lists.ts';
import { faultInRules } from '#shared/plans/rules.ts';
import { GROUP_SIZES } from '#shared/protocols/catalogue.ts';
import { addDays } from '#shared/resource/dates.ts';
import { examples } from './examples.ts';
import { usualRules } from './house-rules.ts';
import { readParty } from './party.ts';

const dates = (days, blocked = []) => ({
  kind: 'dates',
  first: '2027-06-01',
  last: addDays('2027-06-01', days - 1),
  blocked,
  timeZone: 'UTC',
});

test('a summer and a studio start from the usual rules', () => {
  expect(usualRules(dates(92), 8)).toEqual({ changeover: [6], shortest: 7, stretches: 2 });
  expect(usualRules(examples().week.resource, 3)).toEqual({ shortest: 4 });
});

test('the rules that the form starts from are never refused', () => {
  const everyThirdDay = indices(20).map((at) => addDays('2027-06-03', 3 * at));
  const resources = [
    ...Object.values(examples()).map(({ resource }) => resource),
    ...[8, 10, 14, 21, 30, 57].map((days) => dates(days)),
    dates(62, everyThirdDay),
    { ...examples().week.resource, days: [1, 2], to: '11:00' },
  ];
  for (const resource of resources) {
    for (const people of GROUP_SIZES)
      expect(faultInRules(resource, usualRules(resource, people), people)).toBeUndefined();
  }
});

test.each([
  [['2', '', ''], '1/2 1/4 1/4'],
  [['1/3', '', '', ''], '1/3 2/9 2/9 2/9'],
  [['40 %', '', '', ''], '2/5 1/5 1/5 1/5'],
  [['1/2', '25%', '25%'], '1/2 1/4 1/4'],
  [['1,5', ''], '3/5 2/5'],
  [['1 000,5', '1,000.5'], '1/2 1/2'],
  [['12,500 %', ''], '1/8 7/8'],
  [['25%', '', '', ''], '1/4 1/4 1/4 1/4'],
])('the shares %j come to %s', (shares, parts) => {
  const named = shares.map((share) => ({ name: '', share }));
  expect(readParty({ players: named.length, named }).parts.join(' ')).toBe(parts);
});

test('a share with two meanings is not guessed', () => {
  const named = ['1,500', '500'].map((share) => ({ name: '', share }));
  expect(readParty({ players: 2, named })).toEqual({
    fault: '“1,500” could mean “1.5” or “1500”. Write it in one of these ways.',
  });
});
