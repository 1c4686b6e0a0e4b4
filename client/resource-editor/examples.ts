import { t } from '#shared/language/message.ts';
import { addDays, weekdayOf } from '#shared/resource/dates.ts';
import type { Resource } from '#shared/resource/kinds.ts';
import { deviceZone } from '../ui/time-zone.ts';

const FLAVOURS: Resource = {
  kind: 'segments',
  segments: [
    { name: t('Chocolate'), width: '3' },
    { name: t('Lemon'), width: '2' },
    { name: t('Cherry'), width: '2' },
    { name: t('Vanilla'), width: '3' },
  ],
};

export interface Example {
  kind: string;
  about: string;
  title: string;
  resource: Resource;
}

/** A ready example of each kind, in this device's time zone and in the near future. */
export function examples(): Record<Resource['kind'], Example> {
  const timeZone = deviceZone();
  const today = new Date().toISOString().slice(0, 10);
  const year = Number(today.slice(0, 4)) + (today.slice(5) > '06-01' ? 1 : 0);
  const monday = addDays(today, 8 - weekdayOf(today));
  return {
    dates: {
      kind: t('Dates'),
      about: t('A house over a summer'),
      title: t('Summer in the family house'),
      resource: {
        kind: 'dates',
        first: `${year}-06-01`,
        last: `${year}-08-31`,
        blocked: [],
        timeZone,
      },
    },
    week: {
      kind: t('A weekly timetable'),
      about: t('A studio or an instrument'),
      title: t('The studio’s week'),
      resource: {
        kind: 'week',
        date: monday,
        weeks: 12,
        days: [1, 2, 3, 4, 5],
        from: '09:00',
        to: '18:00',
        stepMinutes: 30,
        timeZone,
      },
    },
    hours: {
      kind: t('Hours in a day'),
      about: t('A car for one Saturday'),
      title: t('The car on Saturday'),
      resource: {
        kind: 'hours',
        date: addDays(monday, 5),
        from: '08:00',
        to: '20:00',
        stepMinutes: 15,
        timeZone,
      },
    },
    length: {
      kind: t('A length'),
      about: t('Land, a shelf or a wall'),
      title: t('The garden strip'),
      resource: { kind: 'length', length: '40', step: '0.5', unit: 'm' },
    },
    segments: {
      kind: t('Named parts'),
      about: t('A cake’s flavours'),
      title: t('The birthday cake'),
      resource: FLAVOURS,
    },
    cake: {
      kind: t('A plain cake'),
      about: t('Just 0 to 100%'),
      title: t('A cake'),
      resource: { kind: 'cake' },
    },
  };
}
