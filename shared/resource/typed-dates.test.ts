import { expect, test } from 'vitest';
import { daysFrom } from './dates.ts';
import { daysMeant } from './typed-dates.ts';

const DAYS = daysFrom('2027-01-01', '2027-12-31');

test.each([
  ...[
    '20.07.2027',
    '20.7.',
    'Di. 20.07.27',
    '2027/7/20',
    '20/07/2027',
    '7/20',
    'Tue 20 July',
    'July 20th, 2027',
    '20 de julio',
    'martes, 20 de julio de 2027',
    '20. Juli 2027',
    'mar. 20 juil.',
  ].map((typed) => [typed, '2027-07-20']),
  ['1er août', '2027-08-01'],
  ['1 aout', '2027-08-01'],
  ['3. März', '2027-03-03'],
  ['5 de enero', '2027-01-05'],
  ['7/8/2027', '2027-08-07'],
  ...['20 jui', '20 July 2028', '31 June', '20', 'soon'].map((typed) => [typed, undefined]),
])('%s is %s', (typed, day) => {
  expect(daysMeant(DAYS, typed)).toEqual(day ? [day] : []);
});
