// House rules as people meet them: what to start from, which lengths to offer, and how to say them.
import { weekdayName } from '#shared/language/dates.ts';
import { listed } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { timeSpan } from '#shared/language/units.ts';
import { item } from '#shared/lists.ts';
import { faultInRules, layoutOf, type HouseRules } from '#shared/plans/rules.ts';
import type { Resource } from '#shared/resource/kinds.ts';
import { unitCount, type Scale } from '#shared/resource/scale.ts';

const SATURDAY = 6;
const WEEK = 7;
const ROUND_DAYS = [2, 3, 4, 5, 7, 10, 14, 21, 28, 42, 56, 84];
const ROUND_MINUTES = [30, 60, 90, 120, 180, 240, 360, 480];
const ROUND_STEPS = [2, 5, 10, 20, 50, 100, 200];

/** The usual rules for this kind of thing, loosened until so many people fit. */
export function usualRules(resource: Resource, people: number): HouseRules {
  const { scale, runs } = layoutOf(resource, {});
  const stretches =
    resource.kind === 'week' ? undefined : Math.max(2, Math.ceil(runs.length / people));
  const holidays = { changeover: [SATURDAY], shortest: WEEK, stretches };
  if (resource.kind === 'dates' && !faultInRules(resource, holidays, people)) return holidays;

  // Room for two stretches each leaves something to choose between.
  const most = Math.min(usualLength(resource), unitCount(scale) / (2 * people));
  return (
    roundLengths(resource, most)
      .map((shortest) => ({ shortest, stretches }))
      .findLast((rules) => !faultInRules(resource, rules, people)) ?? { stretches }
  );
}

/** A length in the rules counts units, so it means something else once they change. */
export function grainOf(resource: Resource): string {
  if ('stepMinutes' in resource) return `${resource.kind} ${resource.stepMinutes}`;
  return resource.kind === 'length' ? resource.step : resource.kind;
}

function usualLength(resource: Resource): number {
  if (resource.kind === 'dates') return WEEK;
  if (resource.kind === 'week') return 120 / resource.stepMinutes;
  return resource.kind === 'hours' ? 60 / resource.stepMinutes : 1;
}

/** Numbers of units that people would name, above one and up to `most`, ascending. */
export function roundLengths(resource: Resource, most: number): number[] {
  const { runs } = layoutOf(resource, {});
  const longest = Math.min(most, Math.max(...runs.map(({ from, to }) => to - from)));
  const lengths =
    'stepMinutes' in resource
      ? ROUND_MINUTES.map((minutes) => Math.round(minutes / resource.stepMinutes))
      : resource.kind === 'dates'
        ? ROUND_DAYS
        : ROUND_STEPS;
  return [...new Set(lengths)].filter((units) => units > 1 && units <= longest);
}

export function lengthText(scale: Scale, units: number): string {
  return scale.unitKind === 'day' && units % WEEK === 0
    ? timeSpan(units / WEEK, 'week')
    : scale.amount(scale.bounds[units] ?? item(scale.bounds, -1));
}

/** What one unbroken stretch of a share is called, for a message to select on. */
export function stayKind({ kind }: Resource): 'stay' | 'turn' | 'piece' {
  if (kind === 'dates') return 'stay';
  return kind === 'week' || kind === 'hours' ? 'turn' : 'piece';
}

/** Such as "2 stays". */
export function countedStays(resource: Resource, count: number): string {
  return t(
    '{kind, select, stay {{count, plural, one {# stay} other {# stays}}} turn {{count, plural, one {# turn} other {# turns}}} other {{count, plural, one {# piece} other {# pieces}}}}',
    { kind: stayKind(resource), count },
  );
}

/** Such as "Saturdays". Other languages give the bare name, and say "every" in the sentence. */
export function everyWeekday(weekday: number): string {
  return t('{weekday}s', { weekday: weekdayName(weekday) });
}

/** Such as "Changeovers on Saturdays. At least 1 week at a time. At most 2 stays each." */
export function rulesText(resource: Resource, rules: HouseRules): string {
  const { changeover = [], shortest = 1, stretches } = rules;
  const { scale } = layoutOf(resource, rules);
  const days = changeover.map(everyWeekday);
  const sentences = [
    days.length > 0 && t('Changeovers on {days}.', { days: listed(days) }),
    shortest > 1 && t('At least {length} at a time.', { length: lengthText(scale, shortest) }),
    stretches && t('At most {stays} each.', { stays: countedStays(resource, stretches) }),
  ];
  return sentences.filter(Boolean).join(' ') || t('No limits on how it is split.');
}
