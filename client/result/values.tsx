import type { ReactNode } from 'react';
import type { Bounds } from '#shared/cake/ledger.ts';
import { ZERO, larger, percent, toFloat } from '#shared/cake/number.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { cssPercent } from '../cake/ground.ts';
import { Who, seatLook } from '../ui/Who.tsx';

function boundsText({ low, high }: Bounds): string {
  return percent(low) === percent(high)
    ? percent(low)
    : `${percent(low).replace(/\s?%$/, '')}–${percent(high)}`;
}

/** One person's values for all the shares. An outline shows what their answers leave open. */
export function ValueBars({
  values,
  names,
  own,
}: {
  values: Bounds[];
  names: string[];
  own: number;
}): ReactNode {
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
  const best = values
    .toSpliced(seat, 1)
    .map(({ high }) => high)
    .reduce(larger, ZERO);
  const [worth, most] = [percent(own.low), percent(best)];
  return own.low.equals(own.high)
    ? t(
        'By your own answers, your share is worth {worth} of the whole to you, and no other share is worth more than {most}.',
        { worth, most },
      )
    : t(
        'By your own answers, your share is worth at least {worth} of the whole to you, and no other share is worth more than {most}.',
        { worth, most },
      );
}
