import { ZERO, larger, toFloat } from '#shared/cake/number.ts';
import type { Valuation } from '#shared/cake/valuation.ts';
import { neighbours } from '#shared/lists.ts';
import type { Layer } from './ground.ts';

/** A valuation as a skyline: the higher, the more a stretch is worth for its size. */
export function profileLayers(valuation: Valuation, look = 'profile'): Layer[] {
  const segments = neighbours(valuation.points).map(([left, right]) => ({
    piece: [[left.position, right.position] as const],
    density: right.value.sub(left.value).div(right.position.sub(left.position)),
  }));
  const highest = segments.map(({ density }) => density).reduce(larger, ZERO);
  return segments.map(({ piece, density }) => ({
    piece,
    look,
    height: toFloat(density.div(highest)),
  }));
}
