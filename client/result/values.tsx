import type { ReactNode } from 'react';
import type { Bounds, Ledger } from '#shared/cake/ledger.ts';
import { ZERO, larger, percent, toFloat } from '#shared/cake/number.ts';
import type { Piece } from '#shared/cake/piece.ts';
import { item } from '#shared/lists.ts';
import { cssPercent } from '../cake/ground.ts';
import { Who, seatLook } from '../ui/Who.tsx';

export function boundsText({ low, high }: Bounds): string {
  return percent(low) === percent(high) ? percent(low) : `${percent(low).slice(0, -1)}–${percent(high)}`;
}

/** One person's values for all the shares. An outline shows what their answers leave open. */
export function ValueBars({ values, names, own }: { values: Bounds[]; names: string[]; own: number }): ReactNode {
  const longest = toFloat(values.map(({ high }) => high).reduce(larger, ZERO)) || 1;
  const width = (value: Bounds['low']): string => cssPercent(toFloat(value) / longest);
  return (
    <ul className="value-bars">
      {values.map((value, seat) => (
        <li key={seat} className={seat === own ? 'own' : undefined}>
          <Who seat={seat}>{names[seat]}</Who>
          <span className="track" aria-hidden="true">
            <span className="open" style={{ width: width(value.high) }} />
            <span className={seatLook(seat)} style={{ width: width(value.low) }} />
          </span>
          <span className="figure">{boundsText(value)}</span>
        </li>
      ))}
    </ul>
  );
}

export function noSwapSentence(values: Bounds[], seat: number): string {
  const own = item(values, seat);
  const best = values.toSpliced(seat, 1).map(({ high }) => high).reduce(larger, ZERO);
  const least = own.low.equals(own.high) ? '' : 'at least ';
  return `By your own answers, your share is worth ${least}${percent(own.low)} of the whole to you, and no other share is worth more than ${percent(best)}.`;
}

/** What giving up the exact shares for `offered` does to a person, over all that their answers allow. */
export function costSentences(ledger: Ledger, seat: number, exact: Piece[], offered: Piece[], names: string[]): string[] {
  const mine = item(offered, seat);
  const { low, high } = ledger.change(item(exact, seat), mine);
  let change = `Your share could be worth anything from ${percent(low.neg())} less to ${percent(high)} more to you than the exact one`;
  if (low.gte(ZERO)) change = `You gain ${boundsText({ low, high })} of the whole`;
  if (high.lte(ZERO)) change = `It costs you ${boundsText({ low: high.neg(), high: low.neg() })} of the whole`;
  if (low.equals(ZERO) && high.equals(ZERO)) change = 'It costs you nothing';

  const [worst] = offered
    .map((theirs, other) => ({ other, most: ledger.lead(mine, theirs).neg(), least: ledger.lead(theirs, mine) }))
    .filter(({ other, most }) => other !== seat && most.gt(ZERO))
    .sort((a, b) => b.most.compare(a.most));
  if (!worst) return [`${change}.`, 'You would still have no reason to swap.'];
  const whose = `${item(names, worst.other)}’s share`;
  const envy = worst.least.gt(ZERO)
    ? `You would prefer ${whose}, by ${boundsText({ low: worst.least, high: worst.most })}.`
    : `You might prefer ${whose}, by ${percent(worst.most)} at the very most.`;
  return [`${change}.`, envy];
}
