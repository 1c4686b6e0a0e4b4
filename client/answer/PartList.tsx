import { Fragment, type ReactNode } from 'react';
import { decimal, isZero, leadingZeros, percent, type Exact } from '#shared/cake/number.ts';
import type { Piece } from '#shared/cake/piece.ts';
import type { Valuation } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { figure } from '#shared/language/numbers.ts';
import { describePiece } from '#shared/resource/scale.ts';
import { sizeText, type Ground } from '../cake/ground.ts';
import { Swatch } from '../ui/Who.tsx';
import type { NamedLayer } from './scene.ts';

/** An induced valuation that is shown to this person. */
export interface Gauge {
  /** Whose it is, if not their own. */
  name?: string;
  valuation: Valuation;
}

export function points(worth: Exact): string {
  const hundredths = worth.mul(100);
  const digits = decimal(hundredths, leadingZeros(hundredths) + 1);
  return t('{figure} {count, plural, one {point} other {points}}', {
    figure: figure(digits),
    count: Number(digits),
  });
}

interface PartListProps {
  ground: Ground;
  parts: NamedLayer[];
  gauges: Gauge[];
  /** For sharing out: the stretch whose worth the parts split. */
  within?: Piece;
  trailing?: (index: number) => ReactNode;
}

export function PartList({ parts, trailing, ...rest }: PartListProps): ReactNode {
  return (
    <ul className="parts">
      {parts.map((part, index) => (
        <li key={index}>
          <PartLine part={part} {...rest} />
          {trailing?.(index)}
        </li>
      ))}
    </ul>
  );
}

export function PartLine({
  ground,
  part: { piece, look, label, name },
  gauges,
  within,
}: Omit<PartListProps, 'parts' | 'trailing'> & { part: NamedLayer }): ReactNode {
  const reading = ({ valuation }: Gauge): string => {
    const whole = within && valuation.worth(within);
    const worth = valuation.worth(piece);
    return whole && !isZero(whole)
      ? t('{points}, so {percent} of these', {
          points: points(worth),
          percent: percent(worth.div(whole)),
        })
      : points(worth);
  };
  return (
    <>
      <Swatch look={`large ${look}`}>{label}</Swatch>
      <span className="part-text">
        <strong>
          {describePiece(ground.scale, piece).map((phrase, at, all) => (
            <Fragment key={at}>
              <span className="phrase">
                {phrase}
                {at < all.length - 1 && ','}
              </span>{' '}
            </Fragment>
          ))}
        </strong>
        <small>
          {name} · {sizeText(ground, piece)}
        </small>
        {gauges.map((gauge, at) => (
          <small key={at} className="gauge">
            {gauge.name === undefined
              ? t('Worth to you: {worth}', { worth: reading(gauge) })
              : t('Worth to {name}: {worth}', { name: gauge.name, worth: reading(gauge) })}
          </small>
        ))}
      </span>
    </>
  );
}
