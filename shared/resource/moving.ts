// A resource moved in time, and a sketch carried from one resource to another.
import { ratio, readNumber, writeNumber, type Exact } from '../cake/number.ts';
import { Valuation, type ValuationText } from '../cake/valuation.ts';
import { firstIndexWhere, item, neighbours } from '../lists.ts';
import { MINUTES_IN_DAY, MS_IN_DAY, minutesOf } from './clock.ts';
import { addDays, openDays } from './dates.ts';
import { realWindow, timeOfDay, weekdaySections } from './hours.ts';
import type { Resource } from './kinds.ts';
import { scaleOf } from './resource.ts';
import { sectionAt } from './scale.ts';

/** The whole weeks, in days, that bring a resource nearest to its first anniversary not yet past. */
export function daysToNextYear(resource: Resource, today: string): number {
  const last =
    resource.kind === 'dates' ? resource.last : 'date' in resource ? resource.date : today;
  for (let years = 1; ; years++) {
    const days = 7 * Math.round((365.25 * years) / 7);
    if (addDays(last, days) >= today) return days;
  }
}

export function moved(resource: Resource, days: number): Resource {
  const later = (date: string): string => addDays(date, days);
  switch (resource.kind) {
    case 'dates': {
      const { first, last, blocked } = resource;
      return { ...resource, first: later(first), last: later(last), blocked: blocked.map(later) };
    }
    case 'hours':
      return { ...resource, date: later(resource.date), reading: undefined };
    case 'week':
      return { ...resource, date: later(resource.date) };
    default:
      return resource;
  }
}

/** Where each unit lies in the real world: in days, minutes of the week or the day, or its measure. */
function placesOf(resource: Resource): [from: Exact, to: Exact][] | undefined {
  const units = neighbours(scaleOf(resource).bounds);
  switch (resource.kind) {
    case 'dates':
      return openDays(resource).map((day) => {
        const start = ratio(Date.parse(day) / MS_IN_DAY);
        return [start, start.add(1)];
      });
    case 'week': {
      const days = weekdaySections(resource);
      return units.map(([from, to]) => {
        const day = sectionAt(days, from);
        const at = (edge: Exact): Exact =>
          timeOfDay(resource, day, edge).add(day.weekday * MINUTES_IN_DAY);
        return [at(from), at(to)];
      });
    }
    case 'hours': {
      const { minutes } = realWindow(resource);
      const at = (edge: Exact): Exact => edge.mul(minutes).add(minutesOf(resource.from));
      return units.map(([from, to]) => [at(from), at(to)]);
    }
    case 'length':
      return units.map(([from, to]) => [
        from.mul(readNumber(resource.length)),
        to.mul(readNumber(resource.length)),
      ]);
    default:
      return undefined;
  }
}

/** What the pages paint with. The third is where nothing has been painted. */
const PAINTED_LEVELS = [0, 1, 2, 4, 8] as const;
const UNPAINTED_LEVEL = PAINTED_LEVELS[2];

/**
 * Each day, slot or step that remains keeps its worth, and a new one is unpainted. Undefined if
 * nothing that remains was worth anything.
 */
export function carriedOver(
  sketch: ValuationText,
  from: Resource,
  to: Resource,
): ValuationText | undefined {
  if (JSON.stringify(from) === JSON.stringify(to)) return sketch;
  const [before, after] = [placesOf(from), placesOf(to)];
  if (from.kind !== to.kind || !before || !after) return undefined;

  const valuation = Valuation.read(sketch);
  const total = sketch.reduce((sum, { worth }) => sum.add(readNumber(worth)), ratio(0));
  const levels = neighbours(scaleOf(from).bounds).map(([start, end]) =>
    valuation.worth([[start, end]]).div(end.sub(start)),
  );
  const isPainted = levels.every((level) =>
    PAINTED_LEVELS.some((each) => level.mul(total).equals(each)),
  );
  // Any other sketch is rounded to millionths of its mean, which keeps its numbers short.
  const kept = levels.map((level) => (isPainted ? level.mul(total) : level.round(6)));

  const carried = after.map(([start, end]) => {
    const middle = start.add(end).div(2);
    const unit = firstIndexWhere(before.length, (at) => item(before, at)[1].gt(middle));
    return before[unit]?.[0].lte(middle) ? kept[unit] : undefined;
  });
  if (!carried.some((level) => level?.gt(0))) return undefined;
  return neighbours(scaleOf(to).bounds).map(([start, end], unit) => ({
    to: writeNumber(end),
    worth: writeNumber(end.sub(start).mul(carried[unit] ?? (isPainted ? UNPAINTED_LEVEL : 1))),
  }));
}
