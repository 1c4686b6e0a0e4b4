// A record's strings as numbers.
import { ONE, readNumber, type Exact } from '../cake/number.ts';
import type { Interval, PieceText } from '../cake/piece.ts';
import { t } from '../language/message.ts';
import type { SeatAnswer } from './certificate.ts';
import type { RecordedQuery } from './schema.ts';

export const TOO_MUCH_WORK = t(
  'The record has so many long or unrelated fractions that checking it would take too long. It was given up.',
);

export function readAnswer({ seat, from, to, value }: RecordedQuery): SeatAnswer {
  return { seat, from: readNumber(from), to: readNumber(to), value: readNumber(value) };
}

/** As they are written, so that the certificate can name an overlap that `readPiece` would merge. */
export function readShares(shares: readonly PieceText[]): Interval[][] {
  return shares.map((share) => share.map(([from, to]) => [readNumber(from), readNumber(to)]));
}

export function entitlementsIn({
  seats,
}: {
  seats: readonly { name: string; entitlement?: string }[];
}): Exact[] {
  return seats.map(({ entitlement }) => (entitlement ? readNumber(entitlement) : ONE));
}
