import { readNumber } from '../cake/number.ts';
import type { Resource } from './kinds.ts';
import { dateText } from '../language/dates.ts';
import { t } from '../language/message.ts';
import { timeSpan } from '../language/units.ts';
import { MS_IN_MINUTE, minutesOfWindow, timeText } from './clock.ts';
import { dateScale, openDays } from './dates.ts';
import { hourScale, realWindow, weekScale, weekdaySections } from './hours.ts';
import { cakeScale, lengthScale, measureText } from './length.ts';
import { unitCount, type Scale } from './scale.ts';
import { segmentScale } from './segments.ts';
import { clocksName, isRepeated } from './zone.ts';

const CAKE = cakeScale();

/** Dates have their weekdays, except in text that programs read. */
export function scaleOf(resource: Resource, { withWeekdays = true } = {}): Scale {
  switch (resource.kind) {
    case 'cake':
      return CAKE;
    case 'dates':
      return dateScale(resource, withWeekdays);
    case 'hours':
      return hourScale(resource);
    case 'week':
      return weekScale(resource);
    case 'length':
      return lengthScale(resource);
    case 'segments':
      return segmentScale(resource);
  }
}

/** Counts without building the scale, so that an enormous resource is refused at no cost. */
export function countUnits(resource: Resource): number {
  switch (resource.kind) {
    case 'dates':
      return openDays(resource).length;
    case 'hours':
      return Math.ceil(realWindow(resource).minutes / resource.stepMinutes);
    case 'week':
      return (
        Math.ceil(minutesOfWindow(resource) / resource.stepMinutes) *
        weekdaySections(resource).length
      );
    case 'length':
      return Number(readNumber(resource.length).div(readNumber(resource.step)).ceil().n);
    default:
      return unitCount(scaleOf(resource));
  }
}

export function summaryOf(resource: Resource): string {
  switch (resource.kind) {
    case 'cake':
      return t('A cake, measured from its left end');
    case 'dates':
      return t('{first} to {last}, {days}', {
        first: dateText(resource.first),
        last: dateText(resource.last),
        days: timeSpan(countUnits(resource), 'day'),
      });
    case 'hours': {
      const { opens, minutes } = realWindow(resource);
      const { date, timeZone } = resource;
      const named = (time: string, instant: number): string =>
        timeText(time) + (isRepeated(timeZone, instant) ? ` ${clocksName(timeZone, instant)}` : '');
      const closes = opens + minutes * MS_IN_MINUTE;
      return t('{date}, {from} to {to} ({timeZone})', {
        date: dateText(date),
        from: named(resource.from, opens),
        to: named(resource.to, closes),
        timeZone,
      });
    }
    case 'week':
      return t('{from} to {to} ({timeZone}), for {weeks} from {date}', {
        from: timeText(resource.from),
        to: timeText(resource.to),
        timeZone: resource.timeZone,
        weeks: timeSpan(resource.weeks, 'week'),
        date: dateText(resource.date),
      });
    case 'length':
      return t('{length}, measured from the left', {
        length: measureText(resource.length, resource.unit),
      });
    case 'segments':
      return t('The whole, from left to right');
  }
}

export function isTime(resource: Resource): resource is Extract<Resource, { timeZone: string }> {
  return 'timeZone' in resource;
}

/** Whether it is drawn in rows of days, and not as one bar. */
export function isCalendar({ kind }: Resource): boolean {
  return kind === 'dates' || kind === 'week';
}
