import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { ONE, ZERO, ratio, readNumber as n } from '../cake/number.ts';
import { readPiece } from '../cake/piece.ts';
import { dateText, firstWeekday, monthText, weekFrom, weekdayName } from '../language/dates.ts';
import { speaking } from '../language/language.ts';
import { clockText, durationText } from './clock.ts';
import { daysFrom } from './dates.ts';
import { hoursAt } from './hours.ts';
import { scaleOf, summaryOf } from './resource.ts';
import { describePiece } from './scale.ts';
import { doubtAbout, typedNumbers, typedWhole } from './typed-numbers.ts';

const timeZone = 'Europe/Paris';
const year = { kind: 'dates', first: '2027-01-01', last: '2027-12-31', blocked: [], timeZone };
const day = {
  kind: 'hours',
  date: '2027-07-03',
  from: '00:00',
  to: '24:00',
  stepMinutes: 30,
  timeZone,
};
const week = { ...day, kind: 'week', days: [1, 2, 3, 4, 5, 6, 7], weeks: 1 };
const land = { kind: 'length', length: '2000', step: '2.5', unit: 'ft' };
const flavours = {
  kind: 'segments',
  segments: [
    { name: 'Lemon', width: '1' },
    { name: 'Dark 70', width: '3' },
  ],
};

/** Versions of ICU differ in which spaces they use. */
const spoken = (locale, work) => speaking({ locale }, work).replace(/\s/g, ' ');

afterEach(() => vi.unstubAllGlobals());

test('plain English has the same words and signs in every version of Intl', () => {
  const weekdays = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
  const months =
    'January February March April May June July August September October November December';
  for (const date of daysFrom(year.first, year.last)) {
    const at = new Date(date);
    const [weekday, month] = [weekdays[at.getUTCDay()], months.split(' ')[at.getUTCMonth()]];
    expect(dateText(date)).toBe(`${weekday.slice(0, 3)} ${at.getUTCDate()} ${month} 2027`);
    expect(dateText(date, false, 'long')).toBe(`${weekday} ${at.getUTCDate()} ${month}`);
    expect(monthText(date, true)).toBe(`${month} 2027`);
    expect(weekdayName(at.getUTCDay() || 7, 'short')).toBe(weekday.slice(0, 3));
  }
  expect(['0', '545', '1440'].map((at) => clockText(n(at), n('60')))).toEqual([
    '00:00',
    '09:05',
    '24:00',
  ]);
  expect(['1/6000000', '1/60', '1', '2.5', '60', '90', '60000'].map(n).map(durationText)).toEqual([
    '0.00001 seconds',
    '1 second',
    '1 minute',
    '2.5 minutes',
    '1 hour',
    '1 h 30 min',
    '1000 hours',
  ]);
  expect([year, week, land].map(summaryOf)).toEqual([
    'Fri 1 January 2027 to Fri 31 December 2027, 365 days',
    '00:00 to 24:00 (Europe/Paris), for 1 week from Sat 3 July 2027',
    '2000 ft, measured from the left',
  ]);
});

test.each([
  ['en-US', year, ['1/730', '2/365'], 'Fri, January 1, 12:00 PM – Sat, January 2'],
  ['de-AT', year, ['0', '1/365'], 'Fr., 1. Jänner'],
  ['de', year, ['0', '3/365'], 'Fr., 1. – So., 3. Januar'],
  ['en-US', day, ['29/48', '1'], '2:30 PM–midnight'],
  ['fr-CA', day, ['29/48', '1'], '14 h 30–24 h 00'],
  ['de', day, ['0.1', '0.100000001'], '02:24–02:24:00,000086'],
  ['fr', land, ['0', '1/800'], '0–2,5 pi'],
  ['de', { kind: 'cake' }, ['0', '1/200'], '0–0,5 %'],
])('%s has its own way to name a piece: %#', (locale, resource, interval, text) => {
  const name = () => describePiece(scaleOf(resource), readPiece([interval])).join();
  expect(spoken(locale, name)).toBe(text);
});

test('a scale that is kept speaks the language of the moment', () => {
  const [timetable, strip] = [week, land].map((resource) => scaleOf(resource));
  expect(spoken('es', () => timetable.point(ratio(1, 14), ONE))).toBe('lun 12:00');
  expect(spoken('es', () => timetable.amount(ratio(1, 7)))).toBe('24 horas');
  expect(spoken('de', () => strip.unitSize)).toBe('2,5 ft');
});

const LOCALES = 'en-GB en-US en-CA en-DK de de-AT de-CH es es-MX es-AR fr fr-CA'.split(' ');

test.each(LOCALES)('%s reads back every point that it writes', (locale) => {
  const resources = [
    { ...year, last: '2028-06-30' },
    { ...year, first: '2027-10-31', last: '2027-11-03' },
    day,
    { ...day, date: '2027-10-30', from: '22:00', to: '06:00' },
    week,
    land,
    flavours,
    { kind: 'cake' },
  ];
  speaking({ locale }, () => {
    for (const scale of resources.map((resource) => scaleOf(resource))) {
      const positions = fc.oneof(
        fc.constantFrom(ZERO, ONE),
        fc.constantFrom(...scale.bounds),
        fc.integer({ min: 0, max: 999_983 }).map((at) => ratio(at, 999_983)),
      );
      const details = fc
        .integer({ min: 3, max: 60 })
        .map((zeros) => ratio(1, 10n ** BigInt(zeros)));
      const property = fc.property(positions, details, (position, detail) => {
        const text = scale.point(position, detail);
        const meanings = scale.read(text);
        expect(meanings, text).toHaveLength(1);
        expect(meanings[0].sub(position).abs().lte(detail), text).toBe(true);
      });
      fc.assert(property, { numRuns: 40 });
    }
  });
});

/** What a typed text can mean, in plain English. */
function meanings(locale, resource, typed) {
  const scale = scaleOf(resource);
  return speaking({ locale }, () => scale.read(typed)).map((at) => scale.point(at, ratio(1, 1e4)));
}

test.each([
  ['en-GB', year, '7/8', ['Sat 7 August']],
  ['en-US', year, '7/8', ['Thu 8 July']],
  ['en-US', year, '20/7', ['Tue 20 July']],
  ['es-MX', year, '7/8/27', ['Sat 7 August']],
  ['fr-CA', year, '7/8', ['Thu 8 July', 'Sat 7 August']],
  ['en-US', year, '7.8.', ['Thu 8 July', 'Sat 7 August']],
  ['en-GB', { ...year, last: '2028-01-31' }, '2 Jan', ['Sat 2 January 2027', 'Sun 2 January 2028']],
  ['de', year, 'Di 20.07', ['Tue 20 July']],
  ['de', year, '20.7. um 14.30', ['Tue 20 July 14:30']],
  ['de-AT', year, '2. Jänner 14 Uhr', ['Sat 2 January 14:00']],
  ['fr', year, '20 juillet à 14h30', ['Tue 20 July 14:30']],
  ['en-US', year, 'July 20 2:30', ['Tue 20 July 02:30', 'Tue 20 July 14:30']],
  ...['2:30 pm', '2.30PM', '2:30 p. m.', '14h30', '14 h 30', '14.30 Uhr', '14.30', '14:30 h'].map(
    (typed) => ['en-GB', day, typed, ['14:30']],
  ),
  ['en-US', day, '12 am', ['00:00']],
  ['en-US', day, '12:15 pm', ['12:15']],
  ['en-US', day, '02:30', ['02:30']],
  ['en-GB', day, '2:30', ['02:30']],
  ...['14 pm', '25:00', '14:60', '14'].map((typed) => ['en-GB', day, typed, []]),
  ['es', week, 'miercoles 9h', ['Wed 09:00']],
  ['de', week, 'Donnerstag, 9.15 Uhr', ['Thu 09:15']],
  ['en-US', { ...week, from: '09:00', to: '18:00' }, 'tues 2:30', ['Tue 14:30']],
  ['de', land, '1.234,5 ft', ['1234.5 ft']],
  ['de', land, '1.500', ['1.5 ft', '1500 ft']],
  ['en-GB', land, '50%', []],
])('in %s, %#', (locale, resource, typed, expected) => {
  expect(meanings(locale, resource, typed), typed).toEqual(expected);
});

test.each(['en-GB', 'de', 'fr', 'es-MX'])(
  '%s takes numbers as any language writes them',
  (locale) => {
    const read = (typed) => speaking({ locale }, () => typedNumbers(typed).join());
    for (const typed of ['1,5', '1.5', '１．５', ' 1,50 ', '3/2']) expect(read(typed)).toBe('3/2');
    for (const typed of ['1.234,5', '1,234.5', '1 234,5', '1\u202f234,5', '1’234.5'])
      expect(read(typed)).toBe('2469/2');
    for (const typed of [',125', '.125', '0,125', '0.125']) expect(read(typed)).toBe('1/8');
    for (const typed of ['', ',', '1,2,3', '1 5', 'five']) expect(read(typed)).toBe('');
  },
);

test('a number with two meanings is answered with both', () => {
  expect(doubtAbout('1,500')).toBe(
    '“1,500” could mean “1.5” or “1500”. Write it in one of these ways.',
  );
  expect(doubtAbout('1.500')).toBeUndefined();
  expect(spoken('de', () => doubtAbout('1.500'))).toContain('“1,5” oder “1500”');
});

test('a whole number has only one meaning', () => {
  expect(['1.000', '1,000', '1\u202f000', '１０００'].map(typedWhole)).toEqual(Array(4).fill(1000));
  expect(['', '1,5', '-1', 'ten'].map(typedWhole)).toEqual(Array(4).fill(undefined));
});

test('the hours of a day do not depend on how they are written', () => {
  const hours = () => hoursAt(day, [ZERO, ratio(29, 48)]).join();
  expect(spoken('en-US', hours)).toBe('0,14');
});

test('weeks begin on the locale’s first day, also where the browser cannot name it', () => {
  const firstDays = () =>
    ['en-GB', 'en-US', 'de', 'es', 'es-MX', 'fr', 'fr-CA'].map((locale) =>
      speaking({ locale }, firstWeekday),
    );
  expect(firstDays()).toEqual([1, 7, 1, 1, 7, 1, 7]);
  expect(weekFrom(7)).toEqual([7, 1, 2, 3, 4, 5, 6]);
  vi.stubGlobal('Intl', { Locale: Object });
  expect(firstDays()).toEqual([1, 7, 1, 1, 7, 1, 7]);
});
