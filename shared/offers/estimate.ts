import type { Ledger } from '../cake/ledger.ts';
import { floorOf, type Exact } from '../cake/number.ts';
import { pieceOf, type Piece } from '../cake/piece.ts';
import type { Valuation } from '../cake/valuation.ts';
import { indices, item } from '../lists.ts';

/** Offers are chosen on whole numbers of this many parts, which doubles add without error. */
const PARTS = 10n ** 12n;

/** For each seat, the estimated worth of everything left of each unit's bound. */
export type Estimates = readonly (readonly number[])[];

/** Units from `from` up to but not including `to`. */
export interface Stretch {
  seat: number;
  from: number;
  to: number;
}

export function estimateOf(ledger: Ledger, shape: Valuation, bounds: Exact[]): number[] {
  return bounds.map((bound) => floorOf(shape.valueWithin(ledger, bound).mul(PARTS)));
}

/** The most by which anyone values another's share above their own. Below 0 if nobody does. */
export function worstEnvy(estimates: Estimates, stretches: readonly Stretch[]): number {
  return Math.max(
    ...estimates.flatMap((values, seat) => {
      const worths = estimates.map(() => 0);
      for (const { seat: holder, from, to } of stretches) {
        worths[holder] = item(worths, holder) + item(values, to) - item(values, from);
      }
      return worths.toSpliced(seat, 1).map((worth) => worth - item(worths, seat));
    }),
  );
}

export function sharesOf(stretches: readonly Stretch[], bounds: Exact[], seats: number): Piece[] {
  return indices(seats).map((seat) =>
    pieceOf(
      stretches
        .filter((stretch) => stretch.seat === seat)
        .map(({ from, to }) => [item(bounds, from), item(bounds, to)]),
    ),
  );
}
