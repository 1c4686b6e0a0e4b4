import type { Exact } from '../cake/number.ts';
import { edgesOf, type Piece } from '../cake/piece.ts';
import { indices, item } from '../lists.ts';
import { nearestBound } from '../resource/scale.ts';
import { worstEnvy, type Estimates, type Stretch } from './estimate.ts';

/** A stretch shorter than this is a sliver: two days of a summer, a week of a year. */
export function shortestStretch(units: number): number {
  return Math.ceil(units / 50);
}

/** The exact shares with each edge moved to a nearby bound, and slivers given to a neighbour. */
export function rounded(
  shares: readonly Piece[],
  bounds: Exact[],
  estimates: Estimates,
): Stretch[] {
  const shortest = shortestStretch(bounds.length - 1);
  const leastEnvious = (options: Stretch[][]): Stretch[] =>
    options.reduce((a, b) => (worstEnvy(estimates, b) < worstEnvy(estimates, a) ? b : a));

  let stretches = merged(
    shares
      .flatMap((share, seat) =>
        share.map(([from, to]) => ({
          seat,
          from: nearestBound(bounds, from),
          to: nearestBound(bounds, to),
        })),
      )
      .sort((a, b) => a.from - b.from),
  );
  for (;;) {
    const lengths = stretches.map(({ from, to }) => to - from);
    const least = Math.min(...lengths);
    if (least >= shortest) break;
    const at = lengths.indexOf(least);
    const neighbours = [stretches[at - 1], stretches[at + 1]].filter((each) => each !== undefined);
    stretches = leastEnvious(
      neighbours.map(({ seat }) => merged(stretches.with(at, { ...item(stretches, at), seat }))),
    );
  }

  // The nearest bound is not always the fairest, so an edge that had to move may go one unit further.
  const exactEdges = edgesOf(shares);
  for (const at of indices(stretches.length - 1)) {
    const [left, right] = [item(stretches, at), item(stretches, at + 1)];
    if (exactEdges.some((edge) => edge.equals(item(bounds, left.to)))) continue;
    const edges = [left.to, left.to - 1, left.to + 1].filter(
      (edge) => edge - left.from >= shortest && right.to - edge >= shortest,
    );
    stretches = leastEnvious(
      edges.map((edge) =>
        stretches.toSpliced(at, 2, { ...left, to: edge }, { ...right, from: edge }),
      ),
    );
  }
  return stretches;
}

function merged(stretches: Stretch[]): Stretch[] {
  const result: Stretch[] = [];
  for (const stretch of stretches.filter(({ from, to }) => from < to)) {
    const last = result.at(-1);
    if (last?.seat === stretch.seat) last.to = stretch.to;
    else result.push({ ...stretch });
  }
  return result;
}
