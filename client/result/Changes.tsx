import type { ReactNode } from 'react';
import { readPiece, without, type Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { newestPlan } from '#shared/wire/offer.ts';
import { pieceText, type Ground } from '../cake/ground.ts';
import type { Shown } from './outcome.ts';
import type { Scene } from './scene.ts';
import { visitText, visitsOf } from './stays.ts';

/** With more than this many, the calendar says it better. */
const MOST_MOVES = 4;

/** Stays end on the day of departure, as in the table above them. A single day is just named. */
function movedText(ground: Ground, moved: Piece): string {
  const visits = visitsOf(ground, moved);
  return visits?.some(({ days }) => days > 1)
    ? visits.map((visit) => visitText(ground, visit)).join('; ')
    : pieceText(ground, moved);
}

/** How an offer differs from what people last had before them: the agreement, or else the plan. */
export function Changes({
  scene: { session, ground, outcome },
  offer,
}: {
  scene: Scene;
  offer: Shown;
}): ReactNode {
  const { offers = [], agreed = newestPlan(offers) } = session;
  const before = offers[agreed]?.shares.map(readPiece) ?? [];
  const moveText = (piece: string, from: number, to: number): string => {
    const [giver, taker] = [outcome.names[from], outcome.names[to]];
    if (from === outcome.own?.seat) return t('{piece}: from you to {taker}', { piece, taker });
    if (to === outcome.own?.seat) return t('{piece}: from {giver} to you', { piece, giver });
    return t('{piece}: from {giver} to {taker}', { piece, giver, taker });
  };
  const moves = before.flatMap((held, giver) =>
    offer.shares.flatMap((share, taker) => {
      const moved = giver === taker ? [] : without(held, without(held, share));
      return moved.length > 0 ? moveText(movedText(ground, moved), giver, taker) : [];
    }),
  );
  return (
    moves.length > 0 &&
    moves.length <= MOST_MOVES && (
      <ul className="changes" aria-label={t('What changes hands')}>
        {moves.map((move) => (
          <li key={move}>{move}</li>
        ))}
      </ul>
    )
  );
}
