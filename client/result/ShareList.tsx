import type { ReactNode } from 'react';
import type { Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { describePiece } from '#shared/resource/scale.ts';
import { sizeText, type Ground } from '../cake/ground.ts';
import { Who } from '../ui/Who.tsx';
import { visitText, visitsOf } from './stays.ts';

export function Stretches({ ground, piece }: { ground: Ground; piece: Piece }): ReactNode {
  const phrases =
    visitsOf(ground, piece)?.map((visit) => visitText(ground, visit)) ??
    describePiece(ground.scale, piece);
  return (
    <ul className="stretches">
      {(phrases.length > 0 ? phrases : [t('nothing')]).map((phrase, index) => (
        <li key={index}>{phrase}</li>
      ))}
    </ul>
  );
}

export function ShareList({
  ground,
  shares,
  names,
}: {
  ground: Ground;
  shares: Piece[];
  names: string[];
}): ReactNode {
  return (
    <ul className="share-list">
      {shares.map((share, seat) => (
        <li key={seat}>
          <div className="row spread">
            <strong>
              <Who seat={seat}>{names[seat]}</Who>
            </strong>
            <small>{sizeText(ground, share)}</small>
          </div>
          <Stretches ground={ground} piece={share} />
        </li>
      ))}
    </ul>
  );
}
