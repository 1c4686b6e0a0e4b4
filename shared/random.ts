import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { item } from './lists.ts';

export interface Random {
  /** A whole number from 0 to `count - 1`. */
  below: (count: number) => number;
  pick: <T>(list: readonly T[]) => T;
  shuffled: <T>(list: readonly T[]) => T[];
}

/** Several numbers make one seed, so that a seed and a round give a stream of their own. */
export function seededRandom(...seeds: number[]): Random {
  const mixed = seeds.reduce((sum, seed) => Math.imul(sum ^ (sum >>> 15) ^ seed, 0x9e3779b1), 1);
  const generator = xoroshiro128plus(mixed);
  // Streams from nearby seeds start alike.
  for (let skipped = 0; skipped < 8; skipped++) generator.next();

  const below = (count: number): number => uniformInt(generator, 0, count - 1);
  return {
    below,
    pick: (list) => item(list, below(list.length)),
    shuffled: (list) => {
      const rest = [...list];
      return list.flatMap(() => rest.splice(below(rest.length), 1));
    },
  };
}
