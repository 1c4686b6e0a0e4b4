// The two ways in which quick mode leaves Algorithm 5 as soon as the guarantee is in hand.
import { ZERO, sum, type Exact } from '../cake/number.ts';
import { arrangements, indices, item } from '../lists.ts';
import { cutAndPick } from './divide-and-choose.ts';
import type { Asking, Table } from './table.ts';

const MOST_WHOLE_INTERVALS = 3;

/** Lines of roles, shortest first. */
const LINES = [1, 2, 3, 4].flatMap((size) => arrangements(indices(4), size));

/** Every seat has valued each interval of the leftover and every share, so all of this is exact. */
interface Standing {
  /** By role: how far the first is ahead of the second. */
  leads: Exact[][];
  /** By role: the worth of each interval of the leftover. */
  intervals: Exact[][];
}

export function* finishEarly(table: Table): Asking {
  if (table.isFinished) return;
  const standing = standingOf(table);
  const seatsOf = (roles: number[]): number[] => roles.map((role) => item(table.roles, role));

  const takers = table.leftover.length <= MOST_WHOLE_INTERVALS && envyFreeTakers(standing);
  if (takers) {
    table.chapter = 'early-finish';
    table.branches.add('quick: whole intervals');
    const parts = table.leftover.map((interval) => [interval]);
    table.handOut({ parts, holders: seatsOf(takers) }, [], 'Quick mode: whole intervals');
    return;
  }

  const line = shortestLine(standing);
  if (!line) return;
  const source = 'Quick mode: a line, which generalises Algorithm 2';
  table.chapter = 'early-finish';
  table.provisional = false;
  table.branches.add(`quick: line of ${line.length}`);
  table.tell({ type: 'line', seats: seatsOf(line) }, source);
  yield* cutAndPick(table, seatsOf(line), source);
}

function standingOf(table: Table): Standing {
  const ledgers = table.roles.map((seat) => table.ledger(seat));
  return {
    leads: ledgers.map((ledger, role) => {
      const worths = table.roles.map((seat) => ledger.worth(table.share(seat)));
      return worths.map((worth) => item(worths, role).sub(worth));
    }),
    intervals: ledgers.map((ledger) => table.leftover.map((interval) => ledger.worth([interval]))),
  };
}

/** A role for each interval of the leftover, such that nobody envies. */
function envyFreeTakers({ leads, intervals }: Standing): number[] | undefined {
  const choices = item(intervals, 0).reduce(
    (partial: number[][]) => partial.flatMap((rest) => indices(4).map((role) => [...rest, role])),
    [[]],
  );
  return choices.find((takers) =>
    intervals.every((worths, role) => {
      const gain = (taker: number): Exact => sum(worths.filter((_, at) => takers[at] === taker));
      const own = gain(role);
      return takers.every((taker) => {
        const lead = item(item(leads, role), taker);
        return taker === role || gain(taker).lte(own === ZERO ? lead : lead.add(own));
      });
    }),
  );
}

/** Those outside the line dominate all in it, and each in it but the last dominates those before. */
function shortestLine({ leads, intervals }: Standing): number[] | undefined {
  const dominations = leads.map((row, role) => {
    const leftover = sum(item(intervals, role));
    return row.map((lead) => lead.gte(leftover));
  });
  return LINES.find((line) =>
    dominations.every((dominates, role) => {
      if (role === line.at(-1)) return true;
      const earlier = line.includes(role) ? line.slice(0, line.indexOf(role)) : line;
      return earlier.every((other) => dominates[other]);
    }),
  );
}
