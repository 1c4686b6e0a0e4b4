// House rules, and where they let a resource change hands. Everything here counts whole units.
import type { Piece } from '../cake/piece.ts';
import { t } from '../language/message.ts';
import { indices, item, neighbours } from '../lists.ts';
import { Refusal, type Words } from '../refusal.ts';
import { addDays, openDays, weekdayOf } from '../resource/dates.ts';
import type { Resource } from '../resource/kinds.ts';
import { scaleOf } from '../resource/resource.ts';
import { nearestBound, unitCount, type Scale } from '../resource/scale.ts';

export const RULE_NAMES = ['changeover', 'shortest', 'stretches'] as const;
export type RuleName = (typeof RULE_NAMES)[number];

export interface HouseRules {
  /** For dates: the weekdays on which a stay may begin, with Monday as 1. */
  changeover?: number[];
  /** The fewest units in a stay. */
  shortest?: number;
  /** The most stays for each person. */
  stretches?: number;
}

/** Units from `from` up to but not including `to`. */
export interface Span {
  from: number;
  to: number;
}

/** A resource under house rules. */
export interface Layout {
  rules: HouseRules;
  scale: Scale;
  /** What is unbroken in the real world: blocked dates end a run, and so does a timetable's day. */
  runs: Span[];
  /** From each place where a stay may begin to the next. Every run begins with one. */
  blocks: Span[];
}

export function layoutOf(resource: Resource, rules: HouseRules, scale = scaleOf(resource)): Layout {
  const units = unitCount(scale);
  const days = resource.kind === 'dates' ? openDays(resource) : [];
  const breaks = new Set(
    resource.kind === 'week'
      ? scale.sections.map(({ from }) => nearestBound(scale.bounds, from))
      : indices(days.length).filter((at) => addDays(item(days, at), -1) !== days[at - 1]),
  ).add(0);
  const isChangeover = (unit: number): boolean => {
    const day = days[unit];
    return day === undefined || (rules.changeover?.includes(weekdayOf(day)) ?? true);
  };
  const spansFrom = (isStart: (unit: number) => boolean): Span[] =>
    neighbours([...indices(units).filter(isStart), units]).map(([from, to]) => ({ from, to }));
  return {
    rules,
    scale,
    runs: spansFrom((unit) => breaks.has(unit)),
    blocks: spansFrom((unit) => breaks.has(unit) || isChangeover(unit)),
  };
}

export function pieceOfSpan({ bounds }: Scale, { from, to }: Span): Piece {
  return [[item(bounds, from), item(bounds, to)]];
}

/** The whole, cut into as many stays as the changeovers and the shortest stay allow. */
function finestStays({ rules: { shortest = 1 }, runs, blocks }: Layout): Span[] {
  const starts = new Set(blocks.map(({ from }) => from));
  return runs.flatMap((run) => {
    const stays: Span[] = [];
    let { from } = run;
    for (let to = from + shortest; to <= run.to - shortest; to++) {
      if (!starts.has(to) || to - from < shortest) continue;
      stays.push({ from, to });
      from = to;
    }
    return [...stays, { from, to: run.to }];
  });
}

/** Why no division among so many people can give each a stay and obey the rules. */
export function faultInRules(
  resource: Resource,
  rules: HouseRules,
  people: number,
): string | undefined {
  return faultOf(resource, rules, people)?.();
}

export function requireWorkable(resource: Resource, rules: HouseRules, people: number): void {
  const fault = faultOf(resource, rules, people);
  if (fault) throw new Refusal('bad_request', fault);
}

function faultOf(resource: Resource, rules: HouseRules, people: number): Words | undefined {
  const isDates = resource.kind === 'dates';
  if (rules.changeover && !isDates) return () => t('Only dates have changeover days.');
  const layout = layoutOf(resource, rules);

  const room = finestStays(layout).length;
  if (room < people)
    return () => `${tooLittleRoom(isDates, room, people)} ${remedy(isDates, layout)}`;
  const runs = layout.runs.length;
  const needed = Math.ceil(runs / people);
  const { stretches = Infinity } = rules;
  if (needed <= stretches) return undefined;
  return () =>
    isDates
      ? t(
          'It falls into {runs} separate periods, too many for {people} people with {stretches, plural, one {# stay} other {# stays}} each. Allow at least {needed} each.',
          { runs, people, stretches, needed },
        )
      : t(
          'It falls into {runs} separate days, too many for {people} people with {stretches, plural, one {# stretch} other {# stretches}} each. Allow at least {needed} each.',
          { runs, people, stretches, needed },
        );
}

function tooLittleRoom(isDates: boolean, room: number, people: number): string {
  return isDates
    ? t(
        'The rules leave room for only {room, plural, one {# stay} other {# stays}}, and there are {people} people.',
        { room, people },
      )
    : t(
        'The rules leave room for only {room, plural, one {# stretch} other {# stretches}}, and there are {people} people.',
        { room, people },
      );
}

function remedy(isDates: boolean, { rules: { shortest = 1 }, blocks, scale }: Layout): string {
  if (blocks.length < unitCount(scale))
    return shortest > 1
      ? t('Allow more changeover days or shorter stays.')
      : t('Allow more changeover days.');
  if (shortest <= 1) return t('Divide it more finely.');
  return isDates ? t('Allow shorter stays.') : t('Allow shorter stretches.');
}
