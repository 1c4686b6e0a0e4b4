import { expect, test } from 'vitest';
import { ONE, readNumber as n, writeNumber } from '../cake/number.ts';
import { readPiece } from '../cake/piece.ts';
import { parsed } from '../wire/fields.ts';
import { resource } from '../wire/resource.ts';
import { occasionsOf } from './occasions.ts';
import { scaleOf } from './resource.ts';
import { describePiece, liesWithinOneUnit } from './scale.ts';

const timeZone = 'Europe/Paris';
const dates = {
  kind: 'dates',
  first: '2027-03-25',
  last: '2027-04-04',
  blocked: ['2027-03-30'],
  timeZone,
};
const night = {
  kind: 'hours',
  date: '2027-03-28',
  from: '00:00',
  to: '05:00',
  stepMinutes: 30,
  timeZone,
};
const evening = { ...night, date: '2027-05-01', from: '20:00', to: '04:00' };
const week = {
  kind: 'week',
  date: '2027-03-22',
  weeks: 2,
  days: [3, 1],
  from: '09:00',
  to: '13:00',
  stepMinutes: 60,
  timeZone,
};
const land = { kind: 'length', length: '24', step: '0.5', unit: 'm' };
const flavours = {
  kind: 'segments',
  segments: [
    { name: 'Lemon', width: '1' },
    { name: 'Dark 70', width: '3' },
  ],
};

test.each([
  [dates, ['0', '3/10'], ['Thu 25 – Sat 27 March']],
  [dates, ['2/5', '3/4'], ['Mon 29 March', 'Wed 31 March – Fri 2 April 12:00']],
  [dates, ['0.01', '0.010001'], ['Thu 25 March 02:24–02:24:00.86']],
  [night, ['1/4', '3/4'], ['01:00–04:00']],
  [evening, ['1/4', '1'], ['22:00–04:00']],
  [week, ['1/4', '5/8'], ['Mon 11:00–13:00', 'Wed 09:00–10:00']],
  [land, ['1/4', '1/3'], ['6–8 m']],
  [{ ...land, length: '120', step: '0.25' }, ['191/480', '1'], ['47.75–120 m']],
  [flavours, ['0', '5/8'], ['all of Lemon', 'first 50% of Dark 70']],
  [{ kind: 'cake' }, ['1/2', '0.500001'], ['50–50.0001%']],
])('a piece is named in its own units: %#', (each, interval, names) => {
  expect(describePiece(scaleOf(parsed(resource, each)), readPiece([interval]))).toEqual(names);
});

test.each([dates, night, evening, week, land, flavours, { kind: 'cake' }])(
  '$kind reads back the points it writes',
  (each) => {
    const scale = scaleOf(each);
    for (const position of ['0', '1/4', '5/8', '1'].map(n)) {
      expect(scale.read(scale.point(position, ONE)).join()).toBe(writeNumber(position));
    }
    expect(scale.read('nonsense')).toEqual([]);
  },
);

test('dates for programs have no weekdays', () => {
  const scale = scaleOf(dates, { withWeekdays: false });
  expect(
    describePiece(
      scale,
      readPiece([
        ['0', '3/10'],
        ['2/5', '3/4'],
      ]),
    ),
  ).toEqual(['25–27 March', '29 March', '31 March – 2 April 12:00']);
});

test.each([
  'Sat 27 March',
  'Saturday, 27 March 2027',
  'sat. mar 27',
  'Thu 27 March',
  '27 March',
  '27.03.2027',
  '27.3.',
  'Sat 2027-03-27',
])('%s is read as a date', (typed) => {
  expect(scaleOf(dates).read(typed).join()).toBe('1/5');
});

test.each(['Sat 27', '27.03.2028', '03.27.2027', '27 March 14:30 pm'])('%s is not', (typed) => {
  expect(scaleOf(dates).read(typed)).toEqual([]);
});

test('only a resource with real units has questions within one unit', () => {
  expect(liesWithinOneUnit(scaleOf(dates), [n('0.1'), n('0.2')])).toBe(true);
  expect(liesWithinOneUnit(scaleOf(dates), [n('0.19'), n('0.21')])).toBe(false);
  expect(liesWithinOneUnit(scaleOf({ kind: 'cake' }), [n('0.101'), n('0.102')])).toBe(false);
});

const entries = (each, interval) =>
  occasionsOf(each, readPiece([interval])).map(({ start, end, allDay }) =>
    [start, end].map((moment) => moment.toISOString().slice(5, allDay ? 10 : 16)).join(' to '),
  );

test('calendar entries are right across the change to summer time', () => {
  expect(entries(dates, ['2/5', '7/10'])).toEqual(['03-29 to 03-30', '03-31 to 04-02']);
  expect(entries(dates, ['1/4', '7/20'])).toEqual(['03-27T11:00 to 03-28T10:00']);
  expect(entries(week, ['0', '1/8'])).toEqual([
    '03-22T08:00 to 03-22T09:00',
    '03-29T07:00 to 03-29T08:00',
  ]);
  expect(entries(night, ['0', '1'])).toEqual(['03-27T23:00 to 03-28T03:00']);
});

test.each([
  [{ ...dates, last: '2027-03-01' }, 'must not be before the first'],
  [{ ...dates, last: '2027-02-30' }, 'last: must be a date'],
  [{ ...dates, last: '2037-01-01' }, 'at most 1000 days'],
  [{ ...night, timeZone: 'Mars/Olympus' }, 'must be a time zone'],
  [{ ...week, to: '08:00' }, 'must be after the start time'],
  [{ ...land, step: '0.000000001' }, 'but has 24000000000'],
  [{ ...land, step: '0' }, 'must be more than 0'],
])('a resource that cannot be divided is refused: %#', (each, message) => {
  expect(() => parsed(resource, each)).toThrow(message);
});
