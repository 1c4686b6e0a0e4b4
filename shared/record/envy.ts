// The envy in a result that does not promise to be free of it, as far as the answers show.
import type { Bounds, Ledger } from '../cake/ledger.ts';
import { ZERO, larger, percent } from '../cake/number.ts';
import type { Piece } from '../cake/piece.ts';
import { t } from '../language/message.ts';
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
    const [name, holder, most] = [item(names, seat), item(names, other), percent(high)];
    if (low.lte(ZERO)) open.push(t('{name} by up to {most}', { name, most }));
    else if (low.equals(high))
      sure.push(
        t('{name} envies {holder}, by {amount} of the whole.', { name, holder, amount: most }),
      );
    else
      sure.push(
        t('{name} envies {holder}, by {least} to {most} of the whole.', {
          name,
          holder,
          least: percent(low),
          most,
        }),
      );
  }
  if (open.length > 0)
    sure.push(
      t('The answers leave room for envy: {amounts} of the whole.', { amounts: listed(open) }),
    );
  return sure.join(' ') || t('As it happens, the answers here leave room for none.');
}
