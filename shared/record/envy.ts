// The envy in a result that does not promise to be free of it, as far as the answers show.
import type { Bounds, Ledger } from '../cake/ledger.ts';
import { ZERO, larger, percent } from '../cake/number.ts';
import type { Piece } from '../cake/piece.ts';
import { item } from '../lists.ts';
import { listed } from '../language/lists.ts';

/** By how much another share is worth more to a seat than its own: at least, and at most. */
export interface Envy extends Bounds {
  other: number;
}

/** The shares that the seat may prefer, those that it surely does first. */
export function envyOf(ledger: Ledger, seat: number, shares: readonly Piece[]): Envy[] {
  const own = ledger.bounds(item(shares, seat));
  return shares
    .map((share, other) => {
      const { low, high } = ledger.bounds(share);
      return { other, low: larger(low.sub(own.high), ZERO), high: high.sub(own.low) };
    })
    .filter(({ other, high }) => other !== seat && high.gt(ZERO))
    .sort((a, b) => b.low.compare(a.low) || b.high.compare(a.high));
}

/** `envies` holds `envyOf` each seat that is to be spoken of. */
export function describeEnvy(names: readonly string[], envies: Map<number, Envy[]>): string {
  const sure: string[] = [];
  const open: string[] = [];
  for (const [seat, [worst]] of envies) {
    if (!worst) continue;
    const { other, low, high } = worst;
    if (low.gt(ZERO)) {
      const amount = low.equals(high) ? percent(low) : `${percent(low)} to ${percent(high)}`;
      sure.push(`${item(names, seat)} envies ${item(names, other)}, by ${amount} of the whole.`);
    } else open.push(`${item(names, seat)} by up to ${percent(high)}`);
  }
  if (open.length > 0) sure.push(`The answers leave room for envy: ${listed(open)} of the whole.`);
  return sure.length > 0 ? sure.join(' ') : 'As it happens, the answers here leave room for none.';
}
