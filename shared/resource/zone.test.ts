import { afterEach, describe, expect, test, vi } from 'vitest';
import { ONE, writeNumber } from '../cake/number.ts';
import { readPiece } from '../cake/piece.ts';
import { realWindow } from './hours.ts';
import { occasionsOf } from './occasions.ts';
import { scaleOf, summaryOf } from './resource.ts';
import { describePiece } from './scale.ts';

const hours = (timeZone, date, from, to) => ({
  kind: 'hours',
  timeZone,
  date,
  from,
  to,
  stepMinutes: 30,
});
const paris = hours('Europe/Paris', '2027-10-30', '22:00', '02:00');
const chicago = hours('America/Chicago', '2027-11-07', '00:00', '03:00');
const autumn = {
  kind: 'dates',
  first: '2027-10-30',
  last: '2027-11-02',
  blocked: [],
  timeZone: 'Europe/Paris',
};

afterEach(() => vi.unstubAllEnvs());

describe.each(['UTC', 'Europe/Paris', 'Europe/London', 'America/Los_Angeles'])(
  'on a machine in %s',
  (zone) => {
    test.each([
      [paris, '2027-10-30T20:00', 240],
      [{ ...paris, reading: 'after' }, '2027-10-30T20:00', 300],
      [hours('America/Chicago', '2027-11-07', '01:30', '04:00'), '2027-11-07T06:30', 210],
      [hours('Europe/London', '2027-10-31', '00:30', '04:00'), '2027-10-30T23:30', 270],
      [hours('Europe/Paris', '2027-03-28', '02:30', '06:00'), '2027-03-28T01:30', 150],
      [hours('Australia/Lord_Howe', '2027-04-04', '01:45', '04:00'), '2027-04-03T14:45', 165],
    ])('a window is read by the clocks before the change: %#', (resource, opens, minutes) => {
      vi.stubEnv('TZ', zone);
      expect(realWindow(resource)).toEqual({ opens: Date.parse(`${opens}Z`), minutes });
    });

    test('so is a stay', () => {
      vi.stubEnv('TZ', zone);
      const [{ end }] = occasionsOf(autumn, readPiece([['0', '53/192']]));
      expect(end.toISOString()).toBe('2027-10-31T00:30:00.000Z');
    });
  },
);

test.each([
  [chicago, ['1/4', '1/2'], '01:00 CDT – 01:00 CST'],
  [chicago, ['1/2', '3/4'], '01:00 CST – 02:00 CST'],
  [chicago, ['3/4', '1'], '02:00–03:00'],
  [paris, ['3/4', '1'], '01:00 CEST – 02:00 CEST'],
  [
    hours('America/Santiago', '2027-04-03', '22:00', '01:00'),
    ['1/4', '1/2'],
    '23:00 UTC-3 – 23:00 UTC-4',
  ],
  [autumn, ['0', '53/192'], 'Sat 30 October – Sun 31 October 02:30 CEST'],
])('the repeated hour is told apart: %#', (resource, interval, text) => {
  expect(describePiece(scaleOf(resource), readPiece([interval]))).toEqual([text]);
});

test('the ruler and the summary tell it apart too', () => {
  const ticks = scaleOf(chicago).sections.map(({ tick }) => tick);
  expect(ticks).toEqual(['00:00', '01:00 CDT', '01:00 CST', '02:00']);
  expect(summaryOf(paris)).toBe('Sat 30 October 2027, 22:00 to 02:00 CEST (Europe/Paris)');
});

test.each([
  chicago,
  { ...chicago, from: '01:30' },
  { ...paris, reading: 'after' },
  hours('America/Santiago', '2027-04-03', '22:00', '01:00'),
])('every slot around it is read back: %#', (resource) => {
  const scale = scaleOf(resource);
  const read = scale.bounds.flatMap((bound) => scale.read(scale.point(bound, ONE).toLowerCase()));
  expect(read.map(writeNumber)).toEqual(scale.bounds.map(writeNumber));
});

test('a typed time is the first of two, unless its clocks are named, and rightly', () => {
  const { read } = scaleOf(chicago);
  expect([read('01:30'), read('1:30 CST')].map(String)).toEqual(['3/8', '5/8']);
  expect(read('01:30 PST')).toEqual([]);
  expect(scaleOf(autumn).read('31 October 02:30 CEST').join()).toBe('53/192');
  expect(scaleOf(autumn).read('31 October 02:30 CET')).toEqual([]);
});
