import type { ReactNode } from 'react';
import type { Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { sizeText, type Ground } from '../cake/ground.ts';
import { gistOf } from './gist.ts';
import type { Outcome } from './outcome.ts';
import { Stretches } from './ShareList.tsx';
import { dayText, visitsOf } from './stays.ts';

interface MyShareProps {
  ground: Ground;
  outcome: Outcome;
  shares: Piece[];
}

export function myShareTitle({
  ground,
  outcome: { own },
  shares,
}: MyShareProps): string | undefined {
  return own && t('Your share: {size}', { size: sizeText(ground, item(shares, own.seat)) });
}

/** The viewer's dates or stretches, and what they come to by their sketch. */
export function MyShare({ ground, outcome: { own }, shares }: MyShareProps): ReactNode {
  if (!own) return null;
  const piece = item(shares, own.seat);
  const visits = visitsOf(ground, piece) ?? [];
  return (
    <>
      {visits.length > 0 ? (
        <table className="visits">
          <thead>
            <tr>
              <th>{t('Arrive')}</th>
              <th>{t('Leave', {}, 'the day of departure')}</th>
            </tr>
          </thead>
          <tbody>
            {visits.map(({ arrive, leave }) => (
              <tr key={arrive}>
                <td>{dayText(ground, arrive, true)}</td>
                <td>{dayText(ground, leave, true)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <Stretches ground={ground} piece={piece} />
      )}
      {own.sketch && <p className="gist">{gistOf(ground.scale, own.sketch.text, piece)}</p>}
    </>
  );
}
