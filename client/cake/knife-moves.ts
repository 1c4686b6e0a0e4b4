// Where a gesture puts a knife. Whatever the gesture, the result lies strictly inside its range.
import { ZERO, between, larger, ratio, simplestBetween, type Exact } from '#shared/cake/number.ts';
import type { Interval } from '#shared/cake/piece.ts';
import { item } from '#shared/lists.ts';
import { nearestBound, unitAt, type Scale } from '#shared/resource/scale.ts';
import type { Lens } from './lens.ts';

export interface MovableKnife {
  label: string;
  position: Exact;
  /** The stretch that earlier answers confine it to. */
  gap: Interval;
  /** What its neighbours leave of that. */
  range: Interval;
  move: (position: Exact) => void;
  keepsToUnits?: boolean;
}

const SNAP_PIXELS = 6;
const FEWEST_UNITS_TO_STEP_BY = 8;

export function isInside(position: Exact, [from, to]: Interval): boolean {
  return position.gt(from) && position.lt(to);
}

function keptInside(position: Exact, range: Interval): Exact {
  if (isInside(position, range)) return position;
  const [near, far] = position.lte(range[0]) ? [1, 2] : [998, 999];
  return simplestBetween(between(...range, ratio(near, 1000)), between(...range, ratio(far, 1000)));
}

/** Whether a knife has so many days or slots to choose from that people think in whole ones. */
function hasManyUnits(scale: Scale, [from, to]: Interval): boolean {
  return unitAt(scale, to) - unitAt(scale, from) >= FEWEST_UNITS_TO_STEP_BY;
}

/** The nearest whole unit, where people think in whole ones and the knife can go there. */
export function tidied(
  scale: Scale,
  { gap, range }: Pick<MovableKnife, 'gap' | 'range'>,
  position: Exact,
): Exact | undefined {
  const bound = item(scale.bounds, nearestBound(scale.bounds, position));
  return scale.isUnitReal && hasManyUnits(scale, gap) && isInside(bound, range) ? bound : undefined;
}

/** The simplest position that looks the same as the one pointed at, or a unit's bound if one is near. */
export function pointedAt(
  scale: Scale,
  lens: Lens,
  across: number,
  pixels: number,
  knife: MovableKnife,
): Exact {
  const { range } = knife;
  const position = lens.positionAt(across);
  const bound = item(scale.bounds, nearestBound(scale.bounds, position));
  const isNear =
    isInside(bound, range) && Math.abs(lens.across(bound) - across) * pixels <= SNAP_PIXELS;
  if (isNear || tidied(scale, knife, position)) return bound;
  const low = larger(ZERO, lens.positionAt(across - 0.5 / pixels));
  return keptInside(simplestBetween(low, lens.positionAt(across + 0.5 / pixels)), range);
}

/** A step is one unit where the knife's `gap` holds several, and else a fiftieth of the gap. */
export function stepped(scale: Scale, knife: MovableKnife, steps: number, isFine: boolean): Exact {
  const { position, gap, range, keepsToUnits } = knife;
  if (!keepsToUnits && (isFine || !hasManyUnits(scale, gap))) {
    return keptInside(
      position.add(gap[1].sub(gap[0]).mul(ratio(steps, isFine ? 1000 : 50))),
      range,
    );
  }
  const unit = unitAt(scale, position);
  const isOnBound = item(scale.bounds, unit).equals(position);
  const target = unit + steps + (steps < 0 && !isOnBound ? 1 : 0);
  return keptInside(scale.bounds[target] ?? range[steps < 0 ? 0 : 1], range);
}

/** The knife to move when someone taps a place instead of dragging. */
export function nearestKnife(knives: MovableKnife[], position: Exact): MovableKnife | undefined {
  const distance = (knife: MovableKnife): Exact => knife.position.sub(position).abs();
  return knives
    .filter(({ range }) => isInside(position, range))
    .sort((a, b) => distance(a).compare(distance(b)))[0];
}
