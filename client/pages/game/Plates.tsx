import type { ReactNode } from 'react';
import type { Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { Who } from '../../ui/Who.tsx';
import { Cake } from './Cake.tsx';
import { flavoursIn, plated } from './flavours.ts';

interface PlatesProps {
  shares: Piece[];
  names: string[];
  /** The seat whose plate stands out. */
  own: number;
  under?: (seat: number) => ReactNode;
}

export function Plates({ shares, names, own, under }: PlatesProps): ReactNode {
  return (
    <ul className="plates" aria-label={t('The plates')}>
      {shares.map((share, seat) => (
        <li key={seat} className={seat === own ? 'own' : undefined}>
          <strong>
            <Who seat={seat}>{names[seat]}</Who>
          </strong>
          <Cake isPortion slices={[{ wedges: plated(share) }]} label={t('A plate of cake')} />
          {under?.(seat)}
          <small>{flavoursIn(share)}</small>
        </li>
      ))}
    </ul>
  );
}
