import { arrangements, indices, item } from '../lists.ts';
import type { Estimates, Stretch } from './estimate.ts';

const BOXES_BETWEEN_PAUSES = 1000;

/** Each edge between stretches lies from its `low` to its `high`; the outer two are fixed. */
interface Box {
  order: number[];
  low: number[];
  high: number[];
  /** No way of placing the edges in this box has less envy. Exact when each is pinned. */
  leastEnvy: number;
}

/**
 * One stretch of whole units for each seat, with the least worst envy, by branch and bound.
 * It yields now and then, so that a server can attend to others.
 */
export function* oneStretchEach(estimates: Estimates): Generator<void, Stretch[], void> {
  const seats = estimates.length;
  const units = item(estimates, 0).length - 1;
  const low = indices(seats + 1).with(seats, units);
  const high = indices(seats + 1).map((edge) => (edge === 0 ? 0 : units - seats + edge));

  const open = arrangements(indices(seats), seats).map((order) =>
    boxOf(estimates, order, low, high),
  );
  let best: Box = { ...item(open, 0), leastEnvy: Infinity };
  let visited = 0;
  for (let box = open.pop(); box; box = open.pop()) {
    if (++visited % BOXES_BETWEEN_PAUSES === 0) yield;
    if (box.leastEnvy >= best.leastEnvy) continue;
    const halves = halvesOf(estimates, box);
    if (halves.length === 0) best = box;
    open.push(...halves.sort((a, b) => b.leastEnvy - a.leastEnvy));
  }
  return best.order.map((seat, at) => ({
    seat,
    from: item(best.low, at),
    to: item(best.low, at + 1),
  }));
}

function boxOf(estimates: Estimates, order: number[], low: number[], high: number[]): Box {
  let leastEnvy = -Infinity;
  for (const [own, seat] of order.entries()) {
    const values = item(estimates, seat);
    const mine = item(values, item(high, own + 1)) - item(values, item(low, own));
    for (let other = 0; other < order.length; other++) {
      if (other === own) continue;
      const theirs = item(values, item(low, other + 1)) - item(values, item(high, other));
      leastEnvy = Math.max(leastEnvy, Math.max(theirs, 0) - mine);
    }
  }
  return { order, low, high, leastEnvy };
}

/** Splits the edge whose range leaves most worth undecided. Every stretch keeps a unit. */
function halvesOf(estimates: Estimates, { order, low, high }: Box): Box[] {
  const undecided = low.map((from, edge) => {
    const to = item(high, edge);
    return from === to
      ? -1
      : estimates.reduce((sum, values) => sum + item(values, to) - item(values, from), 0);
  });
  const most = Math.max(...undecided);
  if (most < 0) return [];
  const edge = undecided.indexOf(most);
  const middle = (item(low, edge) + item(high, edge)) >>> 1;
  const lowered = high.map((to, at) => (at <= edge ? Math.min(to, middle - edge + at) : to));
  const raised = low.map((from, at) =>
    at >= edge ? Math.max(from, middle + 1 - edge + at) : from,
  );
  return [boxOf(estimates, order, low, lowered), boxOf(estimates, order, raised, high)];
}
