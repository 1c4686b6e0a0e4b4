// Whole days as people speak of them: the day of arrival, and the day of departure.
import type { Piece } from '#shared/cake/piece.ts';
import { dateText } from '#shared/language/dates.ts';
import { eitherOf } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { layoutOf, type HouseRules, type RuleName } from '#shared/plans/rules.ts';
import { staysIn } from '#shared/plans/stays.ts';
import { addDays, openDays } from '#shared/resource/dates.ts';
import type { Ground } from '../cake/ground.ts';
import {
  countedStays,
  everyWeekday,
  lengthText,
  stayKind,
} from '../resource-editor/house-rules.ts';

export interface Visit {
  arrive: string;
  leave: string;
  days: number;
}

/** Undefined unless the piece is made of whole days. */
export function visitsOf({ resource, scale }: Ground, piece: Piece): Visit[] | undefined {
  if (resource.kind !== 'dates') return undefined;
  const days = openDays(resource);
  return staysIn(layoutOf(resource, {}, scale), [piece])?.map(({ from, to }) => ({
    arrive: item(days, from),
    leave: addDays(item(days, to - 1), 1),
    days: to - from,
  }));
}

export function dayText({ resource }: Ground, date: string, isLong = false): string {
  const withYear =
    resource.kind === 'dates' && resource.first.slice(0, 4) !== resource.last.slice(0, 4);
  // A long one may break after its weekday, and nowhere else.
  return isLong
    ? dateText(date, withYear, 'long').replace(/(?<= .*) /g, '\u00a0')
    : dateText(date, withYear);
}

export function visitText(ground: Ground, { arrive, leave }: Visit): string {
  return t('{arrive} to {leave}', {
    arrive: dayText(ground, arrive),
    leave: dayText(ground, leave),
  });
}

/** A rule as a phrase, such as "at most 2 stays each". */
export function ruleText(ground: Ground, rules: HouseRules, rule: RuleName): string {
  const { changeover, shortest = 1, stretches } = rules;
  const kind = stayKind(ground.resource);
  switch (rule) {
    case 'changeover':
      return changeover
        ? t('changeovers on {days}', { days: eitherOf(changeover.map(everyWeekday)) })
        : t('changeovers on any day');
    case 'shortest':
      return shortest > 1
        ? t('{kind, select, stay {stays} turn {turns} other {pieces}} of at least {length}', {
            kind,
            length: lengthText(ground.scale, shortest),
          })
        : t('{kind, select, stay {stays} turn {turns} other {pieces}} of any length', { kind });
    case 'stretches':
      return stretches
        ? t('at most {stays} each', { stays: countedStays(ground.resource, stretches) })
        : t('any number of {kind, select, stay {stays} turn {turns} other {pieces}}', { kind });
  }
}
