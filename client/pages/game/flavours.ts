// The first game's cake, and what a player's hearts make of it.
import { ONE, ZERO, larger, ratio, toFloat, writeNumber, type Exact } from '#shared/cake/number.ts';
import { edgesOf, slice, widthOf, type Piece } from '#shared/cake/piece.ts';
import { Valuation, type ValuationText } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { item, neighbours } from '#shared/lists.ts';
import type { Resource } from '#shared/resource/kinds.ts';
import { listed } from '#shared/language/lists.ts';

export const FLAVOURS = [
  { id: 'chocolate', name: t('Chocolate'), inList: t('chocolate'), icing: '#6b3f2a' },
  { id: 'lemon', name: t('Lemon'), inList: t('lemon'), icing: '#f9e27a' },
  { id: 'cherry', name: t('Cherry'), inList: t('cherry'), icing: '#f4a3b4' },
  { id: 'pistachio', name: t('Pistachio'), inList: t('pistachio'), icing: '#bcd99a' },
  { id: 'blueberry', name: t('Blueberry'), inList: t('blueberry'), icing: '#b3a8e6' },
  { id: 'caramel', name: t('Caramel'), inList: t('caramel'), icing: '#e2a25c' },
] as const;
export type FlavourId = (typeof FLAVOURS)[number]['id'];

/** The session keeps these names as it keeps any that a host types. The game goes by position. */
export const CAKE: Resource = {
  kind: 'segments',
  segments: FLAVOURS.map(({ name }) => ({ name, width: '1' })),
};

/** By the number of hearts, less one. None is 0, so any slice can be made the favourite. */
export const HEART_WORTHS = [1, 3, 8];
/** How far a picked slice is put ahead of the one that the hearts prefer. */
const PICKED_LEAD = ratio(6, 5);

const edge = (flavour: number): Exact => ratio(flavour, FLAVOURS.length);

export function tasteOf(hearts: readonly number[]): ValuationText {
  return hearts.map((count, flavour) => ({
    to: writeNumber(edge(flavour + 1)),
    worth: String(item(HEART_WORTHS, count - 1)),
  }));
}

/** The player's word counts for more than their hearts: the slice picked becomes their best. */
export function favouring(taste: ValuationText, slices: Piece[], picked: number): ValuationText {
  const valuation = Valuation.read(taste);
  const worths = slices.map((each) => valuation.worth(each));
  const [own, best] = [item(worths, picked), worths.reduce(larger)];
  if (own.equals(best)) return taste;
  const flavours = FLAVOURS.map((_, flavour): Piece => [[edge(flavour), edge(flavour + 1)]]);
  const factor = best.div(own).mul(PICKED_LEAD).ceil(1);
  return neighbours(edgesOf([...slices, ...flavours])).map(([from, to]) => {
    const isPicked = slice(item(slices, picked), from, to).length > 0;
    const worth = valuation.worth([[from, to]]).mul(isPicked ? factor : ONE);
    return { to: writeNumber(to), worth: writeNumber(worth) };
  });
}

/** The whole cake is worth 100. */
export function pointsOf(worth: Exact): number {
  return Math.round(toFloat(worth) * 100);
}

/** A stretch of one flavour, in turns from the back of the cake. */
export interface Wedge {
  flavour: number;
  from: number;
  to: number;
}

export function wedgesOf(piece: Piece): Wedge[] {
  return FLAVOURS.flatMap((_, flavour) =>
    slice(piece, edge(flavour), edge(flavour + 1)).map(([from, to]) => ({
      flavour,
      from: toFloat(from),
      to: toFloat(to),
    })),
  );
}

function amountsOf(piece: Piece): Exact[] {
  return FLAVOURS.map((_, flavour) => widthOf(slice(piece, edge(flavour), edge(flavour + 1))));
}

/** A share pushed together on a plate, with its rim to the back so that the layers show. */
export function plated(share: Piece): Wedge[] {
  let reached = 0.06 - toFloat(widthOf(share)) / 2;
  return amountsOf(share).flatMap((amount, flavour) =>
    amount.gt(ZERO) ? { flavour, from: reached, to: (reached += toFloat(amount)) } : [],
  );
}

/** Names what there is more than a smear of, most first. */
export function flavoursIn(piece: Piece): string {
  const smear = widthOf(piece).div(8);
  const names = amountsOf(piece)
    .map((amount, flavour) => ({ amount, name: item(FLAVOURS, flavour).inList }))
    .filter(({ amount }) => amount.gt(smear))
    .sort((a, b) => b.amount.compare(a.amount))
    .map(({ name }) => name);
  return listed(names);
}
