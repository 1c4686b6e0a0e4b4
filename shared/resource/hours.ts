import { ONE, ZERO, between, floorOf, ratio, type Exact } from '../cake/number.ts';
import type { Interval } from '../cake/piece.ts';
import { weekdayName } from '../language/dates.ts';
import { neighbours } from '../lists.ts';
import { READINGS, type ResourceOf } from './kinds.ts';
import {
  MINUTES_IN_DAY,
  MS_IN_MINUTE,
  clockText,
  durationText,
  hasTwelveHours,
  minutesOf,
  minutesOfWindow,
  shownMinutes,
} from './clock.ts';
import { bySection, sectionAt, steppedBounds, type Scale, type Section } from './scale.ts';
import { isWeekday } from './typed-dates.ts';
import { splitTime } from './typed-times.ts';
import { clocksName, instantsOn, isRepeated, offsetAt } from './zone.ts';

/** When the window opens, and the minutes that really pass in it: the clocks may change. */
export function realWindow(resource: ResourceOf<'hours'>): { opens: number; minutes: number } {
  const instantOf = instantsOn(resource.date, resource.timeZone, resource.reading);
  const from = minutesOf(resource.from);
  const opens = instantOf(from);
  const closes = instantOf(from + minutesOfWindow(resource));
  return { opens, minutes: Math.round((closes - opens) / MS_IN_MINUTE) };
}

export function hourScale(resource: ResourceOf<'hours'>): Scale {
  const { date, timeZone, stepMinutes } = resource;
  const { opens, minutes } = realWindow(resource);
  const instantAt = (position: Exact, detail: Exact): number =>
    opens + floorOf(shownMinutes(position.mul(minutes), detail.mul(minutes))) * MS_IN_MINUTE;
  const clock = (position: Exact, detail: Exact): string => {
    const offset = offsetAt(timeZone, instantAt(position, detail));
    const shownAtOpening = Math.round((opens - Date.parse(date) + offset) / MS_IN_MINUTE);
    const shown = position.mul(minutes).add(shownAtOpening);
    return clockText(
      shown.gt(MINUTES_IN_DAY) ? shown.sub(MINUTES_IN_DAY) : shown,
      detail.mul(minutes),
    );
  };
  const isAmbiguous = (position: Exact, detail: Exact): boolean =>
    isRepeated(timeZone, instantAt(position, detail));
  const named = (position: Exact, detail: Exact): string =>
    `${clock(position, detail)} ${clocksName(timeZone, instantAt(position, detail))}`;
  const point = (position: Exact, detail: Exact): string =>
    (isAmbiguous(position, detail) ? named : clock)(position, detail);
  const span = (edges: Interval, detail: Exact): string =>
    edges.some((edge) => isAmbiguous(edge, detail))
      ? edges.map((edge) => named(edge, detail)).join(' – ')
      : edges.map((edge) => clock(edge, detail)).join('–');

  const positionShowing = (shown: Exact, name?: string): Exact | undefined => {
    const positions = instantsShowing(resource, floorOf(shown))
      .filter((instant) => !name || name === clocksName(timeZone, instant))
      .map((instant) => Math.round((instant - opens) / MS_IN_MINUTE))
      .map((elapsed) => shown.sub(shown.floor()).add(elapsed).div(minutes));
    return positions.find((position) => position.gte(ZERO)) ?? positions[0];
  };

  const bounds = steppedBounds(ratio(minutes), ratio(stepMinutes));
  const edges = [...bounds.filter((at) => at.lt(ONE) && at.mul(ratio(minutes, 60)).d === 1n), ONE];
  return {
    unitKind: 'slot',
    unitSize: `${stepMinutes} min`,
    slotMinutes: stepMinutes,
    isUnitReal: true,
    bounds,
    sections: neighbours(edges).map(([from, to]) => ({
      label: span([from, to], ONE),
      // "10:00 AM" is too wide for a phone's ruler.
      tick: hasTwelveHours() ? point(from, ONE).replace(':00', '') : point(from, ONE),
      from,
      to,
    })),
    point,
    read: (text) => {
      const { minutes: times = [], name } = splitTime(text);
      return times.flatMap((shown) => positionShowing(shown, name) ?? []);
    },
    spans: ([from, to]) => [span([from, to], to.sub(from))],
    amount: (width) => durationText(width.mul(minutes)),
  };
}

/** What a time of day can mean, on the window's date and then on the next. */
function instantsShowing({ date, timeZone }: ResourceOf<'hours'>, minutes: number): number[] {
  return [minutes, minutes + MINUTES_IN_DAY].flatMap((each) =>
    READINGS.map((reading) => instantsOn(date, timeZone, reading)(each)),
  );
}

export interface WeekdaySection extends Section {
  weekday: number;
}

export function weekdaySections({ days }: ResourceOf<'week'>): WeekdaySection[] {
  const weekdays = [...new Set(days)].sort((a, b) => a - b);
  return weekdays.map((weekday, index) => ({
    weekday,
    label: weekdayName(weekday, 'short'),
    from: ratio(index, weekdays.length),
    to: ratio(index + 1, weekdays.length),
  }));
}

/** The time on the clock, in minutes past midnight, at a position within one day of a timetable. */
export function timeOfDay(resource: ResourceOf<'week'>, day: Section, position: Exact): Exact {
  const share = position.sub(day.from).div(day.to.sub(day.from));
  return share.mul(minutesOfWindow(resource)).add(minutesOf(resource.from));
}

/** The hour that the clocks show at each of some positions. */
export function hoursAt(resource: ResourceOf<'hours' | 'week'>, positions: Exact[]): number[] {
  if (resource.kind === 'week') {
    const days = weekdaySections(resource);
    return positions.map((at) => floorOf(timeOfDay(resource, sectionAt(days, at), at).div(60)));
  }
  const { opens, minutes } = realWindow(resource);
  return positions
    .map((at) => opens + floorOf(at.mul(minutes)) * MS_IN_MINUTE)
    .map((instant) => new Date(instant + offsetAt(resource.timeZone, instant)).getUTCHours());
}

export function weekScale(resource: ResourceOf<'week'>): Scale {
  const sections = weekdaySections(resource);
  const daily = minutesOfWindow(resource);
  const weekly = daily * sections.length;
  const clock = (day: Section, position: Exact, detail: Exact): string =>
    clockText(timeOfDay(resource, day, position), detail.mul(weekly));
  const slots = steppedBounds(ratio(daily), ratio(resource.stepMinutes)).slice(1);
  return {
    unitKind: 'slot',
    unitSize: `${resource.stepMinutes} min`,
    slotMinutes: resource.stepMinutes,
    isUnitReal: true,
    bounds: [ZERO, ...sections.flatMap(({ from, to }) => slots.map((at) => between(from, to, at)))],
    sections,
    point: (position, detail) => {
      const day = sectionAt(sections, position);
      return `${weekdayName(day.weekday, 'short')} ${clock(day, position, detail)}`;
    },
    read: (text) => {
      const { before, minutes = [] } = splitTime(text);
      const shares = minutes
        .map((shown) => shown.sub(minutesOf(resource.from)).div(daily))
        .filter((share) => share.gte(ZERO) && share.lte(ONE));
      return sections
        .filter(({ weekday }) => isWeekday(weekday, before))
        .flatMap(({ from, to }) => shares.map((share) => between(from, to, share)));
    },
    spans: (interval) =>
      bySection(sections, interval).map(([day, [from, to]]) => {
        const [start, end] = [from, to].map((edge) => clock(day, edge, to.sub(from)));
        return `${weekdayName(day.weekday, 'short')} ${start}–${end}`;
      }),
    amount: (width) => durationText(width.mul(weekly)),
  };
}
