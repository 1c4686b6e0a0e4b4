// Algorithm 3, the core protocol, with its cases stated as one rule.
import { leftOf, rightOf, union, type Piece } from '../cake/piece.ts';
import { indices, item } from '../lists.ts';
import { cutEqually, evaluate, trim, valueParts, type Trim } from './asking.ts';
import { distinctFavourites, marksOn, pickInOrder, type Claims } from './choosing.ts';
import type { Deal, Mark } from './step.ts';
import type { Asking, Table } from './table.ts';

export interface CoreRound {
  cutter: number;
  deal: Deal;
  /** For each part, its marks from the rightmost. */
  marks: Mark[][];
  /** For each part, what was trimmed off it. */
  trimmings: Piece[];
}

interface Contender {
  seat: number;
  first: number;
  second: number;
  third: number;
}

/** How many contenders are on each part, most first, and where the paper treats that shape. */
const SHAPES: Record<string, { name: string; lines: string }> = {
  '2220': { name: 'ij|jk|ik', lines: 'lines 9–13' },
  '3300': { name: 'ijk|ijk', lines: 'lines 15–16' },
  '3210': { name: 'i|ijk|jk', lines: 'lines 18–25' },
  '2211': { name: 'jk|ik|i|j', lines: 'lines 27–32' },
  '3111': { name: 'i|j|k|ijk', lines: 'lines 34–39' },
};

export function* core(table: Table, cutter: number): Asking<CoreRound> {
  table.chapter = 'core';
  const others = table.othersThan(cutter);
  const parts = yield* cutEqually(table, cutter, 4, 'Algorithm 3, line 1');
  yield* valueParts(table, others, parts, 'Algorithm 3, line 2');

  const favourites = distinctFavourites(table, others, parts);
  if (favourites) {
    table.branches.add('core: favourites');
    const deal = { parts, holders: pickInOrder(table, [cutter], parts, favourites) };
    table.handOut(deal, [], 'Algorithm 3, lines 3–5');
    return { cutter, deal, marks: parts.map(() => []), trimmings: parts.map(() => []) };
  }

  const contenders = others.map((seat): Contender => {
    const ranking = table.ranking(seat, parts);
    return { seat, first: item(ranking, 0), second: item(ranking, 1), third: item(ranking, 2) };
  });
  const shape = shapeOf(contenders);
  table.branches.add(`core: ${shape.name}`);
  const source = `Algorithm 3, ${shape.lines}`;

  const trims = contenders.flatMap((each) => trimsOf(each, contenders, shape.name));
  const allMarks = yield* trim(table, parts, trims, source);
  const marks = parts.map((_, part) => marksOn(table, allMarks, part));

  const knives = marks.map((onPart) => onPart[1]?.at);
  const asCut = parts.map((part, index) => (knives[index] ? rightOf(part, knives[index]) : part));
  const trimmings = parts.map((part, index) => (knives[index] ? leftOf(part, knives[index]) : []));
  yield* evaluate(table, table.roles, asCut, 'trimmings');

  const claims = claimsOfMarkers(table, asCut, marks);
  for (const { seat, first } of contenders) {
    if (on(contenders, first).length === 1) claims[first] = seat;
  }
  const deal = { parts: asCut, holders: pickInOrder(table, [...others, cutter], asCut, claims) };
  table.handOut(deal, union(...trimmings), source);
  return { cutter, deal, marks, trimmings };
}

function on(contenders: Contender[], part: number): Contender[] {
  return contenders.filter(({ first, second }) => first === part || second === part);
}

function shapeOf(contenders: Contender[]): { name: string; lines: string } {
  const counts = indices(4).map((part) => on(contenders, part).length);
  const shape = SHAPES[counts.toSorted((a, b) => b - a).join('')];
  if (!shape) throw new Error(`The core protocol has no shape ${counts.join('|')}`);
  const isAlone = (part: number): boolean => counts[part] === 1;
  // The paper's "two pieces with one trim" overlooks that both may be the same agent's.
  return contenders.some(({ first, second }) => isAlone(first) && isAlone(second))
    ? { ...shape, name: 'ij|ij|k|k' }
    : shape;
}

function trimsOf(contender: Contender, contenders: Contender[], shape: string): Trim[] {
  const { seat, first, second, third } = contender;
  if (on(contenders, first).length === 1) return [];
  const onSecond = on(contenders, second);
  const isSecondSafe =
    onSecond.length === 1 ||
    (shape === 'ij|jk|ik' && onSecond.every((other) => other.second === second));
  if (isSecondSafe) return [{ seat, part: first, like: second }];
  return [first, second].map((part) => ({ seat, part, like: third }));
}

/** Each marked part goes to its rightmost marker, and nobody gets two. */
function claimsOfMarkers(table: Table, asCut: Piece[], marks: Mark[][]): Claims {
  const claims: Claims = marks.map((onPart) => onPart[0]?.seat);
  for (const seat of table.roles) {
    if (claims.filter((claimant) => claimant === seat).length < 2) continue;
    table.branches.add('core: rightmost on two');
    const won = table.ranking(seat, asCut).filter((part) => claims[part] === seat);
    const givenUp = item(won, 1);
    claims[givenUp] = item(marks, givenUp)[1]?.seat;
  }
  return claims;
}
