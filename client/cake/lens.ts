import { between, clamp, ratio, toFloat, type Exact } from '#shared/cake/number.ts';
import { cutAt, widthOf, type Interval, type Piece } from '#shared/cake/piece.ts';
import { item } from '#shared/lists.ts';

/** An interval of the cake, and where it is drawn, from 0 to 1 across the screen. */
export interface Pane {
  interval: Interval;
  left: number;
  right: number;
}

const BREAK = 0.025;
const FINENESS = 1_000_000;

/** A share of the way across something on screen, as an exact number. */
export function exactShare(share: number): Exact {
  return ratio(Math.round(share * FINENESS), FINENESS);
}

/**
 * Spreads a piece across the screen. Each stretch between `edges` gets room for a finger, however
 * thin it is, so a sliver is as easy to work on as a month.
 */
export class Lens {
  readonly panes: Pane[];

  constructor(piece: Piece, edges: Exact[] = [], leastRoom = 0.16) {
    const intervals = cutAt(
      piece,
      edges.toSorted((a, b) => a.compare(b)),
    ).flat();
    const total = widthOf(piece);
    const room = intervals.map(([from, to]) =>
      Math.max(leastRoom, toFloat(to.sub(from).div(total))),
    );
    const breaks = intervals.map(([from], at) => (intervals[at - 1]?.[1].lt(from) ? BREAK : 0));
    const all = [...room, ...breaks].reduce((a, b) => a + b, 0);
    let reached = 0;
    this.panes = intervals.map((interval, at) => {
      const left = (reached += item(breaks, at)) / all;
      return { interval, left, right: (reached += item(room, at)) / all };
    });
  }

  /** At a break, `start` is its right side and `end` its left. */
  across(position: Exact, side: 'start' | 'end' = 'end'): number {
    const pane = this.panes.find(({ interval: [, to] }) =>
      side === 'end' ? position.lte(to) : position.lt(to),
    );
    if (!pane) return 1;
    const {
      interval: [from, to],
      left,
      right,
    } = pane;
    return left + (right - left) * toFloat(clamp(position, from, to).sub(from).div(to.sub(from)));
  }

  positionAt(across: number): Exact {
    const { interval, left, right } =
      this.panes.find((pane) => across <= pane.right) ?? item(this.panes, -1);
    return between(
      ...interval,
      exactShare(Math.min(1, Math.max(0, (across - left) / (right - left)))),
    );
  }
}
