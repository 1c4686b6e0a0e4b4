import type { Ledger } from '#shared/cake/ledger.ts';
import { ZERO, larger, percent, sum, type Exact } from '#shared/cake/number.ts';
import type { Piece } from '#shared/cake/piece.ts';
import type { Valuation } from '#shared/cake/valuation.ts';
import { item } from '#shared/lists.ts';
import { boundsText } from './values.tsx';

export interface Chooser {
  seat: number;
  ledger: Ledger;
  /** How worth is guessed to lie between the points that the answers fix. */
  shape: Valuation;
}

function changeText(change: Exact): string {
  if (change.equals(ZERO)) return 'no change';
  return change.gt(ZERO) ? `a gain of ${percent(change)}` : `a loss of ${percent(change.neg())}`;
}

/** What giving up the exact shares for `offered` does to a person, over all that their answers allow. */
export function costText(
  { seat, ledger, shape }: Chooser,
  exact: Piece[],
  offered: Piece[],
  names: string[],
): string {
  const [before, mine] = [item(exact, seat), item(offered, seat)];
  const guess = (piece: Piece): Exact =>
    sum(
      piece.map(([from, to]) => shape.valueWithin(ledger, to).sub(shape.valueWithin(ledger, from))),
    );
  const { low, high } = ledger.change(before, mine);
  const change = low.equals(high)
    ? `For you this is ${changeText(low)}, out of the whole’s 100%.`
    : `For you this is probably ${changeText(guess(mine).sub(guess(before)))}, out of the whole’s 100%. Your answers allow anything from ${changeText(low)} to ${changeText(high)}.`;

  const rivals = offered
    .map((theirs, other) => ({
      other,
      likely: guess(theirs).sub(guess(mine)),
      low: ledger.lead(theirs, mine),
      high: ledger.lead(mine, theirs).neg(),
    }))
    .filter(({ other, high: most }) => other !== seat && most.gt(ZERO))
    .sort((a, b) => b.likely.compare(a.likely));
  const [rival] = rivals;
  if (!rival) return `${change} You would still have no reason to swap.`;
  const whose = `${item(names, rival.other)}’s share`;
  if (rival.low.gt(ZERO)) return `${change} You would prefer ${whose}, by ${boundsText(rival)}.`;
  const most = percent(rivals.map((each) => each.high).reduce(larger));
  return rival.likely.gt(ZERO)
    ? `${change} You would probably prefer ${whose}, by about ${percent(rival.likely)}, and no share by more than ${most}.`
    : `${change} You would probably not want to swap, though your answers leave room for envy of up to ${most}.`;
}
