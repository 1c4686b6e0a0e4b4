import { ONE, ZERO, larger, readNumber, smaller, sum, writeNumber, type Exact } from './number.ts';

export type Interval = readonly [from: Exact, to: Exact];
/** Intervals in order, none empty and none touching the next. */
export type Piece = readonly Interval[];
export type PieceText = [from: string, to: string][];

export const WHOLE: Piece = [[ZERO, ONE]];

export function pieceOf(intervals: readonly Interval[]): Piece {
  const merged: Interval[] = [];
  const sorted = intervals.filter(([from, to]) => from.lt(to)).sort((a, b) => a[0].compare(b[0]));
  for (const interval of sorted) {
    const last = merged.at(-1);
    if (last?.[1].gte(interval[0])) {
      merged[merged.length - 1] = [last[0], larger(last[1], interval[1])];
    } else merged.push(interval);
  }
  return merged;
}

export function union(...pieces: readonly Piece[]): Piece {
  return pieceOf(pieces.flat());
}

export function slice(piece: Piece, from: Exact, to: Exact): Piece {
  return piece
    .map(([start, end]): Interval => [larger(start, from), smaller(end, to)])
    .filter(([start, end]) => start.lt(end));
}

export const leftOf = (piece: Piece, position: Exact): Piece => slice(piece, ZERO, position);
export const rightOf = (piece: Piece, position: Exact): Piece => slice(piece, position, ONE);

export function without(piece: Piece, removed: Piece): Piece {
  return removed.reduce(
    (rest: Piece, [from, to]) => [...leftOf(rest, from), ...rightOf(rest, to)],
    piece,
  );
}

/** The parts that knives in ascending order make of a piece. */
export function cutAt(piece: Piece, knives: readonly Exact[]): Piece[] {
  return [...knives, ONE].map((knife, index) => slice(piece, knives[index - 1] ?? ZERO, knife));
}

export function widthOf(piece: Piece): Exact {
  return sum(piece.map(([from, to]) => to.sub(from)));
}

/** Every position at which one of the pieces begins or ends, once each and in order. */
export function edgesOf(pieces: readonly Piece[]): Exact[] {
  const sorted = pieces.flat(2).sort((a, b) => a.compare(b));
  return sorted.filter((edge, index) => !sorted[index - 1]?.equals(edge));
}

export function writePiece(piece: Piece): PieceText {
  return piece.map(([from, to]) => [writeNumber(from), writeNumber(to)]);
}

export function readPiece(text: PieceText): Piece {
  return pieceOf(text.map(([from, to]) => [readNumber(from), readNumber(to)]));
}
