// Algorithm 1, the paper's protocol for three agents.
import type { Exact } from '../cake/number.ts';
import { leftOf, rightOf, slice } from '../cake/piece.ts';
import { item } from '../lists.ts';
import { cutEqually, evaluate, trim, valueParts } from './asking.ts';
import { distinctFavourites, marksOn, pickInOrder } from './choosing.ts';
import { cutAndPick } from './divide-and-choose.ts';
import type { Deal } from './step.ts';
import type { Asking, Table } from './table.ts';

interface Contest {
  deal: Deal;
  part: number;
  winner: number;
  loser: number;
  /** What the stretch between the two marks is worth to the winner: the paper's gamma. */
  bonus: Exact;
}

const LINES = [
  { cut: 'line 1', value: 'line 2', favourites: 'line 3', mark: 'line 5', deal: 'line 8' },
  { cut: 'line 10', value: 'line 11', favourites: 'line 13', mark: 'line 11', deal: 'lines 14–17' },
];

export function* threeAgents(table: Table): Asking {
  table.chapter = 'three-agents';
  table.provisional = true;
  const first = yield* contest(table);
  const second = first && !table.isFinished ? yield* contest(table, first) : undefined;
  if (!first || !second) return;

  table.branches.add(`three agents: ${second.winner === first.winner ? 'swap' : 'a part each'}`);
  if (second.winner === first.winner) swap(table, first.bonus.lte(second.bonus) ? first : second);
  table.provisional = false;
  if (!table.isFinished) yield* cutAndPick(table, table.roles.slice(1), 'Algorithm 1, line 20');
}

function* contest(table: Table, earlier?: Contest): Asking<Contest | undefined> {
  const source = (step: keyof (typeof LINES)[number]): string =>
    `Algorithm 1, ${item(LINES, earlier ? 1 : 0)[step]}`;
  const cutter = item(table.roles, 0);
  const others = table.othersThan(cutter);
  const parts = yield* cutEqually(table, cutter, 3, source('cut'));
  yield* valueParts(table, others, parts, source('value'));

  const favourites = distinctFavourites(table, others, parts);
  if (favourites) {
    table.branches.add('three agents: favourites');
    const holders = pickInOrder(table, [cutter], parts, favourites);
    table.handOut({ parts, holders }, [], source('favourites'));
    return undefined;
  }

  const part = item(table.ranking(item(others, 0), parts), 0);
  const trims = others.map((seat) => ({ seat, part, like: item(table.ranking(seat, parts), 1) }));
  const marks = marksOn(table, yield* trim(table, parts, trims, source('mark')), part);
  // Line 14: a tie goes to whoever lost the first contest.
  if (item(marks, 0).seat === earlier?.winner && item(marks, 0).at.equals(item(marks, 1).at)) {
    marks.reverse();
  }
  const [winner, loser] = [item(marks, 0), item(marks, 1)];

  const contested = item(parts, part);
  const asCut = parts.with(part, rightOf(contested, loser.at));
  // The cutter needs the worth of the trimming only in order to cut it.
  yield* evaluate(table, earlier ? others : table.roles, asCut, 'trimmings');

  const claims = parts.map((_, index) => (index === part ? winner.seat : undefined));
  const deal = { parts: asCut, holders: pickInOrder(table, [loser.seat, cutter], asCut, claims) };
  table.handOut(deal, leftOf(contested, loser.at), source('deal'));
  const bonus = table.ledger(winner.seat).worth(slice(contested, loser.at, winner.at));
  return { deal, part, winner: winner.seat, loser: loser.seat, bonus };
}

/** As printed, the winner gets the loser's second part back, which may be the winner's worst. */
function swap(table: Table, { deal, part, winner, loser }: Contest): void {
  const claims = deal.parts.map((_, index) => (index === part ? loser : undefined));
  const holders = pickInOrder(table, [winner, item(table.roles, 0)], deal.parts, claims);
  table.reassign(deal, holders, 'Algorithm 1, line 18');
}
