// Algorithm 2. Each of its three cases is a line of agents who share the leftover.
import { item } from '../lists.ts';
import { cutAndPick } from './divide-and-choose.ts';
import type { Asking, Table } from './table.ts';

/** Needs every seat to dominate two others. The names are the paper's agent numbers. */
export function* postDoubleDomination(table: Table): Asking {
  const dominates = (seat: number, other: number): boolean => table.dominates(seat, other);
  const one = item(table.roles, 0);
  const pair = table
    .othersThan(one)
    .filter((other) => dominates(one, other))
    .slice(0, 2);
  const two = item(table.othersThan(one, ...pair), 0);

  const dominatedByTwo = pair.filter((other) => dominates(two, other));
  if (dominatedByTwo.length === 2) return yield* finish(table, pair, 'lines 2–3');

  const four = item(dominatedByTwo, 0);
  const three = item(table.othersThan(one, two, four), 0);
  if (dominates(three, four)) return yield* finish(table, [four], 'lines 6–7');
  yield* finish(table, [one, two, three, four], 'lines 8–9');
}

function* finish(table: Table, line: number[], lines: string): Asking {
  table.chapter = 'post-double-domination';
  table.branches.add(`post double domination: ${lines}`);
  table.tell({ type: 'line', seats: line }, `Algorithm 2, ${lines}`);
  yield* cutAndPick(table, line, `Algorithm 2, ${lines}`);
}
