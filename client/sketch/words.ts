import { sum, type Exact } from '#shared/cake/number.ts';
import { pieceOf } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import type { Resource } from '#shared/resource/kinds.ts';
import { isTime } from '#shared/resource/resource.ts';
import { describePiece } from '#shared/resource/scale.ts';
import type { Ground } from '../cake/ground.ts';
import { LEVELS, isBrush, runsOf } from './levels.ts';

interface Words {
  question: string;
  parts: 'days' | 'hours' | 'parts';
  how: string;
}

export function wordsFor(resource: Resource): Words {
  if (resource.kind === 'dates') {
    return {
      question: t('Which days would you like?'),
      parts: 'days',
      how: t('Tap a day, a week’s arrow or a month, or drag sideways.'),
    };
  }
  if (!isTime(resource))
    return {
      question: t('Which parts would you like?'),
      parts: 'parts',
      how: t('Drag across them.'),
    };
  return {
    question: t('Which hours would you like?'),
    parts: 'hours',
    how:
      resource.kind === 'week'
        ? t('Tap a day’s name, or drag across the hours and on over other days.')
        : t('Drag across them.'),
  };
}

export function brushesFor(resource: Resource): [level: number, name: string][] {
  return [
    [LEVELS.best, t('Best', {}, 'brush')],
    [LEVELS.good, t('Good', {}, 'brush')],
    [LEVELS.fine, t('Fine', {}, 'brush')],
    [LEVELS.none, isTime(resource) ? t('I can’t come') : t('No use to me')],
  ];
}

export function levelText(resource: Resource, level: Exact): string {
  const brush = brushesFor(resource).find(([each]) => level.equals(each));
  return (
    brush?.[1] ?? t('{level} out of {best}', { level: level.round().toString(), best: LEVELS.best })
  );
}

/** Such as "Best: 7 days · I can’t come: 85 days". */
export function tallyOf({ resource, scale }: Ground, levels: Exact[]): string {
  if (!levels.every(isBrush)) return t('The fuller, the more it is worth to you');
  const runs = runsOf(scale, levels);
  const tally = brushesFor(resource)
    .flatMap(([brush, name]) => {
      const widths = runs.flatMap(({ from, to, level }) =>
        level.equals(brush) ? to.sub(from) : [],
      );
      return widths.length > 0 && brush !== LEVELS.fine
        ? t('{name}: {value}', { name, value: scale.amount(sum(widths)) })
        : [];
    })
    .join(' · ');
  return tally || t('Nothing marked yet');
}

/** Names the first stretch of some units, and the last if there are several. */
export function unitsText({ scale }: Ground, units: number[]): string {
  const phrases = describePiece(
    scale,
    pieceOf(units.map((unit) => [item(scale.bounds, unit), item(scale.bounds, unit + 1)])),
  );
  return phrases.length > 1 ? `${item(phrases, 0)} … ${item(phrases, -1)}` : phrases.join();
}
