import { ZERO, floorOf, ratio, type Exact } from '../cake/number.ts';
import type { Interval } from '../cake/piece.ts';
import { dateText, daysText, monthText } from '../language/dates.ts';
import { isPlainEnglish } from '../language/language.ts';
import { indices, item } from '../lists.ts';
import type { ResourceOf } from './kinds.ts';
import {
  MINUTES_IN_DAY,
  MS_IN_DAY,
  clockText,
  durationText,
  quantity,
  shownMinutes,
} from './clock.ts';
import { bySection, type Scale, type Section } from './scale.ts';
import { daysMeant } from './typed-dates.ts';
import { splitTime } from './typed-times.ts';
import { clocksName, instantsOn, isRepeated } from './zone.ts';

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * MS_IN_DAY).toISOString().slice(0, 10);
}

/** Monday is 1 and Sunday 7. */
export function weekdayOf(date: string): number {
  return new Date(date).getUTCDay() || 7;
}

export function daysFrom(first: string, last: string): string[] {
  const count = (Date.parse(last) - Date.parse(first)) / MS_IN_DAY + 1;
  return indices(count).map((offset) => addDays(first, offset));
}

export function openDays({ first, last, blocked }: ResourceOf<'dates'>): string[] {
  const closed = new Set(blocked);
  return daysFrom(first, last).filter((day) => !closed.has(day));
}

/** Sections of days, a new one wherever `startsAnew` holds between two of them. */
function grouped(days: string[], startsAnew: (before: string, day: string) => boolean): Section[] {
  const starts = indices(days.length).filter(
    (at) => at === 0 || startsAnew(item(days, at - 1), item(days, at)),
  );
  return starts.map((start, index) => ({
    label: monthText(item(days, start)),
    from: ratio(start, days.length),
    to: ratio(starts[index + 1] ?? days.length, days.length),
  }));
}

export interface Moment {
  date: string;
  minutes: Exact;
}

export function momentAt(days: string[], position: Exact, side: 'start' | 'end'): Moment {
  const elapsed = position.mul(days.length);
  const index = side === 'end' ? floorOf(elapsed.ceil()) - 1 : floorOf(elapsed);
  const day = Math.min(Math.max(index, 0), days.length - 1);
  return { date: item(days, day), minutes: elapsed.sub(day).mul(MINUTES_IN_DAY) };
}

/** Makes the function that cuts an interval wherever blocked dates interrupt it. */
export function staysOf(days: string[]): (interval: Interval) => Interval[] {
  const runs = grouped(days, (before, day) => addDays(before, 1) !== day);
  return (interval) => bySection(runs, interval).map(([, stay]) => stay);
}

export function dateScale(resource: ResourceOf<'dates'>, withWeekdays: boolean): Scale {
  const { timeZone } = resource;
  const days = openDays(resource);
  const stays = staysOf(days);
  const withYear = resource.first.slice(0, 4) !== resource.last.slice(0, 4);
  const inMinutes = (width: Exact): Exact => width.mul(days.length * MINUTES_IN_DAY);
  const day = (date: string): string => dateText(date, withYear, withWeekdays);
  const repeatedAs = ({ date, minutes }: Moment): string | undefined => {
    const instant = instantsOn(date, timeZone)(floorOf(minutes));
    return isRepeated(timeZone, instant) ? clocksName(timeZone, instant) : undefined;
  };
  const time = ({ date, minutes }: Moment, detail: Exact): string => {
    const name = repeatedAs({ date, minutes: shownMinutes(minutes, inMinutes(detail)) });
    return `${clockText(minutes, inMinutes(detail))}${name ? ` ${name}` : ''}`;
  };
  const timed = (moment: Moment, detail: Exact): string =>
    `${day(moment.date)}${isPlainEnglish() ? '' : ','} ${time(moment, detail)}`;

  const span = ([from, to]: Interval): string => {
    const [start, end] = [momentAt(days, from, 'start'), momentAt(days, to, 'end')];
    const detail = to.sub(from);
    const startsWhole = start.minutes.equals(ZERO);
    const endsWhole = end.minutes.equals(MINUTES_IN_DAY);
    if (start.date === end.date) {
      if (startsWhole && endsWhole) return day(start.date);
      return `${timed(start, detail)}–${time(end, detail)}`;
    }
    if (startsWhole && endsWhole && start.date.slice(0, 7) === end.date.slice(0, 7)) {
      return daysText([start.date, end.date], withYear, withWeekdays);
    }
    const opening = startsWhole ? day(start.date) : timed(start, detail);
    return `${opening} – ${endsWhole ? day(end.date) : timed(end, detail)}`;
  };

  return {
    unitKind: 'day',
    isUnitReal: true,
    bounds: indices(days.length + 1).map((index) => ratio(index, days.length)),
    sections: grouped(days, (before, next) => before.slice(0, 7) !== next.slice(0, 7)),
    point: (position, detail) => {
      const moment = momentAt(days, position, 'start');
      return moment.minutes.equals(ZERO) ? day(moment.date) : timed(moment, detail);
    },
    read: (text) => {
      const { before, minutes: times = [ZERO], name } = splitTime(text, { afterDate: true });
      return daysMeant(days, before).flatMap((date) =>
        times
          .filter((minutes) => !name || name === repeatedAs({ date, minutes }))
          .map((minutes) => minutes.div(MINUTES_IN_DAY).add(days.indexOf(date)).div(days.length)),
      );
    },
    spans: (interval) => stays(interval).map(span),
    amount: (width) => {
      const count = width.mul(days.length);
      return count.gte(1) ? quantity(count, 'day') : durationText(inMinutes(width));
    },
  };
}
