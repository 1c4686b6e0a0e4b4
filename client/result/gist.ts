// A share in the terms of its holder's own sketch, with no percentages.
import {
  ZERO,
  decimal,
  isZero,
  larger,
  percent,
  readNumber,
  type Exact,
} from '#shared/cake/number.ts';
import { pieceOf, widthOf, without, type Piece } from '#shared/cake/piece.ts';
import type { ValuationText } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { figure } from '#shared/language/numbers.ts';
import { unitCount, type Scale } from '#shared/resource/scale.ts';
import { LEVELS } from '../sketch/levels.ts';

const overlap = (a: Piece, b: Piece): Exact => widthOf(a).sub(widthOf(without(a, b)));

export function gistOf(scale: Scale, sketch: ValuationText, share: Piece): string {
  const segments = sketch.map(({ to, worth }, at) => {
    const interval = [readNumber(sketch[at - 1]?.to ?? '0'), readNumber(to)] as const;
    return { interval, level: readNumber(worth).div(interval[1].sub(interval[0])) };
  });
  const where = (holds: (level: Exact) => boolean): Piece =>
    pieceOf(segments.filter(({ level }) => holds(level)).map(({ interval }) => interval));
  const top = segments.map(({ level }) => level).reduce(larger, ZERO);
  const [best, useless] = [where((level) => level.equals(top)), where(isZero)];
  const [got, wanted, wasted] = [overlap(best, share), widthOf(best), overlap(useless, share)];

  const isDays = scale.unitKind === 'day';
  const days = (width: Exact): string => figure(decimal(width.mul(unitCount(scale)), 1));
  const size = (width: Exact): string => (scale.isUnitReal ? scale.amount(width) : percent(width));
  const extent = got.equals(wanted) ? 'all' : isZero(got) ? 'none' : 'some';
  const [part, whole] = [isDays ? days(got) : size(got), size(wanted)];

  function sentence(): string {
    if (wanted.equals(1))
      return isDays
        ? t(
            'It is all the same to you, and you get {extent, select, none {none} other {{part}}} of the {whole}.',
            { extent, part, whole },
          )
        : t('It is all the same to you, and you get {part}.', { part });
    if (!scale.isUnitReal)
      return t(
        'You get {extent, select, all {all} none {none} other {{part}}} of what you like best.',
        { extent, part: percent(got.div(wanted)) },
      );
    if (top.equals(LEVELS.fine) && wanted.add(widthOf(useless)).equals(1))
      return t(
        'You get {extent, select, all {all} none {none} other {{part}}} of the {whole} that you can use.',
        { extent, part, whole },
      );
    if (!isDays)
      return t(
        'You get {extent, select, all {all} none {none} other {{part}}} of the {whole} that you like best.',
        { extent, part, whole },
      );
    if (days(wanted) === '1')
      return extent === 'all'
        ? t('You get your best day.')
        : t('You do not get all of your best day.');
    return t(
      'You get {extent, select, all {all {part} of your} none {none of your {count}} other {{part} of your {count}}} best days.',
      { extent, part, count: days(wanted) },
    );
  }

  if (isZero(wasted) || !scale.isUnitReal) return sentence();
  return `${sentence()} ${t('Everything goes to someone, so you also hold {size} that you cannot use.', { size: size(wasted) })}`;
}
