// Which units one gesture paints.
import { t } from '#shared/language/message.ts';
import { indices, item } from '#shared/lists.ts';
import { openDays, weekdayOf } from '#shared/resource/dates.ts';
import { hoursAt } from '#shared/resource/hours.ts';
import { sectionAt, unitCount } from '#shared/resource/scale.ts';
import type { Group } from '../cake/Calendar.tsx';
import type { Ground } from '../cake/ground.ts';

const MOST_SHORTCUTS = 12;
const WEEKEND = t('Every weekend');
const PARTS_OF_DAY = {
  week: [t('Every morning'), t('Every afternoon'), t('Every evening')],
  hours: [t('The morning'), t('The afternoon'), t('The evening')],
};

/** How many units apart two neighbouring rows are. */
export function rowLength({ resource, scale }: Ground): number {
  if (resource.kind === 'week') return unitCount(scale) / scale.sections.length;
  return resource.kind === 'dates' ? 7 : Math.ceil(unitCount(scale) / 10);
}

/** Like selecting text, but on a timetable the same hours of each day that the stroke spans. */
export function strokeOver(ground: Ground, start: number, end: number): number[] {
  const isBetween = (at: number, a: number, b: number): boolean => (at - a) * (at - b) <= 0;
  const row = ground.resource.kind === 'week' ? rowLength(ground) : Infinity;
  const dayOf = (unit: number): number => Math.floor(unit / row);
  return indices(unitCount(ground.scale)).filter(
    (unit) =>
      isBetween(dayOf(unit), dayOf(start), dayOf(end)) &&
      isBetween(unit % row, start % row, end % row),
  );
}

/** For each unit, the everyday name of a group that it is in. */
function groupNames({ resource, scale }: Ground): string[] {
  const starts = scale.bounds.slice(0, -1);
  if (resource.kind === 'dates')
    return openDays(resource).map((day) => (weekdayOf(day) > 5 ? WEEKEND : t('Monday to Friday')));
  if (resource.kind === 'segments') return starts.map((at) => sectionAt(scale.sections, at).label);
  if (resource.kind !== 'week' && resource.kind !== 'hours') return [];
  return hoursAt(resource, starts).map((hour) =>
    item(PARTS_OF_DAY[resource.kind], hour < 12 ? 0 : hour < 18 ? 1 : 2),
  );
}

/** Groups that have no heading on the board to tap. */
export function shortcutsOf(ground: Ground): Group[] {
  const names = groupNames(ground);
  const distinct = [...new Set(names)];
  if (distinct.length < 2 || distinct.length > MOST_SHORTCUTS) return [];
  if (ground.resource.kind === 'dates' && distinct[0] !== WEEKEND) distinct.reverse();
  return distinct.map((name) => ({
    text: name,
    name,
    units: names.flatMap((each, unit) => (each === name ? unit : [])),
  }));
}
