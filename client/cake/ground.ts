import { useMemo } from 'react';
import type { Exact } from '#shared/cake/number.ts';
import { widthOf, type Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { scaleOf } from '#shared/resource/resource.ts';
import { describePiece, type Scale } from '#shared/resource/scale.ts';
import type { Resource } from '#shared/resource/kinds.ts';
import { partLetter } from '#shared/words.ts';
import { seatLook } from '../ui/Who.tsx';

/** The thing being divided, ready to be drawn and spoken of. */
export interface Ground {
  resource: Resource;
  scale: Scale;
  pictureUrl?: string;
}

/** A piece drawn over the ground. */
export interface Layer {
  piece: Piece;
  look: string;
  label?: string;
  /** From 0 to 1, for worths drawn as heights. */
  height?: number;
}

/** Somebody's mark. */
export interface Pin {
  at: Exact;
  seat: number;
}

export function useGround(resource: Resource, picture?: string): Ground {
  // Every view brings a new copy of the same resource.
  const text = JSON.stringify(resource);
  return useMemo(() => {
    const same = JSON.parse(text) as Resource;
    return {
      resource: same,
      scale: scaleOf(same),
      pictureUrl: picture && `/api/pictures/${picture}`,
    };
  }, [text, picture]);
}

export function shareLayers(shares: readonly Piece[]): Layer[] {
  return shares.map((piece, seat) => ({ piece, look: seatLook(seat) }));
}

export function partLayer(piece: Piece, part: number): Layer {
  return { piece, look: `part part-${part % 2}`, label: partLetter(part) };
}

export const ASIDE_LOOK = 'aside';

export function pieceText({ scale }: Ground, piece: Piece): string {
  return describePiece(scale, piece).join(', ') || t('nothing');
}

export function sizeText({ scale }: Ground, piece: Piece): string {
  return piece.length > 0 ? scale.amount(widthOf(piece)) : t('nothing');
}

export const cssPercent = (share: number): string => `${share * 100}%`;
