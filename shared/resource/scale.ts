import { ONE, leadingZeros, ratio, smaller, type Exact } from '../cake/number.ts';
import { slice, type Interval, type Piece } from '../cake/piece.ts';
import { t } from '../language/message.ts';
import { firstIndexWhere, indices, item } from '../lists.ts';

export interface Section {
  /** For pages. On the server it may be in English, whatever is being spoken. */
  label: string;
  /** On a ruler, the figure that stands at the section's start in place of its label. */
  tick?: string;
  from: Exact;
  to: Exact;
}

/** How a resource speaks of positions on the cake [0, 1]. */
export interface Scale {
  /** The smallest thing worth handing out. */
  unitKind: 'day' | 'slot' | 'step' | 'slice' | 'segment';
  /** Of a slot or a step, such as "30 min" or "5 m". */
  unitSize?: string;
  slotMinutes?: number;
  /** Whether the unit belongs to the resource, like a day, or is only a grain for rounding. */
  isUnitReal: boolean;
  /** Where the units begin and end, from 0 to 1. */
  bounds: Exact[];
  /** Months, weekdays or flavours. They cover the whole, and start and end with units. */
  sections: Section[];
  /** Names a position finely enough to tell it from others within `detail` of it. */
  point: (position: Exact, detail: Exact) => string;
  /** Every position that a typed text can mean: one, for what `point` writes. They may lie outside the cake. */
  read: (text: string) => Exact[];
  /** Names an interval, in several phrases where it is not one stretch in the real world. */
  spans: (interval: Interval) => string[];
  amount: (width: Exact) => string;
}

export function describePiece(scale: Scale, piece: Piece): string[] {
  return piece.flatMap(scale.spans);
}

export function unitCount(scale: Scale): number {
  return scale.bounds.length - 1;
}

/** Such as "30-minute slot". It cannot be declined, so it fits after "per" and little else. */
export function unitName({ unitKind, unitSize, slotMinutes }: Scale): string {
  return t(
    '{unitKind, select, day {day} slot {{slotMinutes}-minute slot} step {{unitSize} step} slice {slice} other {segment}}',
    { unitKind, unitSize, slotMinutes },
  );
}

/** Such as "3 30-minute slots", as a plain subject or object. */
export function countedUnits({ unitKind, unitSize, slotMinutes }: Scale, count: number): string {
  switch (unitKind) {
    case 'day':
      return t('{count, plural, one {{count} day} other {{count} days}}', { count });
    case 'slot':
      return t(
        '{count, plural, one {{count} {slotMinutes}-minute slot} other {{count} {slotMinutes}-minute slots}}',
        { count, slotMinutes },
      );
    case 'step':
      return t('{count, plural, one {{count} {unitSize} step} other {{count} {unitSize} steps}}', {
        count,
        unitSize,
      });
    case 'slice':
      return t('{count, plural, one {{count} slice} other {{count} slices}}', { count });
    case 'segment':
      return t('{count, plural, one {{count} segment} other {{count} segments}}', { count });
  }
}

/** The index of the unit that starts at or runs through the position; at 1, the last. */
export function unitAt(scale: Scale, position: Exact): number {
  const after = firstIndexWhere(unitCount(scale), (at) => item(scale.bounds, at).gt(position));
  return after - 1;
}

export function nearestBound(bounds: Exact[], position: Exact): number {
  const above = firstIndexWhere(bounds.length, (at) => item(bounds, at).gte(position));
  const below = bounds[above - 1];
  return below && position.sub(below).lt(item(bounds, above).sub(position)) ? above - 1 : above;
}

export function liesWithinOneUnit(scale: Scale, [from, to]: Interval): boolean {
  return scale.isUnitReal && to.lte(item(scale.bounds, unitAt(scale, from) + 1));
}

/** Bounds every `step` of `total`; the last unit may be shorter. */
export function steppedBounds(total: Exact, step: Exact): Exact[] {
  const count = Number(total.div(step).ceil().n);
  return indices(count + 1).map((index) => smaller(step.mul(ratio(index)).div(total), ONE));
}

/** An interval cut at the edges of sections, with the section that each part lies in. */
export function bySection<S extends Section>(sections: S[], interval: Interval): [S, Interval][] {
  return sections.flatMap((section) =>
    slice([interval], section.from, section.to).map((part): [S, Interval] => [section, part]),
  );
}

export function sectionAt<S extends Section>(sections: S[], position: Exact): S {
  return sections.find(({ to }) => position.lt(to)) ?? item(sections, -1);
}

/** Enough decimals for at least two significant digits of `detail`. */
export function placesFor(detail: Exact): number {
  return leadingZeros(detail) + 1;
}
