import { expect, test } from 'vitest';
import { ratio } from '../cake/number.ts';
import { Valuation, randomValuation } from '../cake/valuation.ts';
import { arrangements, indices } from '../lists.ts';
import { currentRules, play, truthful } from '../protocols/play.ts';
import { seededRandom } from '../random.ts';
import { estimateOf, worstEnvy } from './estimate.ts';
import { oneStretchEach } from './one-stretch.ts';
import { rounded, shortestStretch } from './rounded.ts';

function finish(search) {
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
  }
}

function bruteForce(worths) {
  const seats = worths.length;
  const units = worths[0].length;
  const edgeChoices = (from, count) =>
    count === 0
      ? [[]]
      : indices(units)
          .slice(from)
          .flatMap((edge) => edgeChoices(edge + 1, count - 1).map((rest) => [edge, ...rest]));
  let least = Infinity;
  for (const inner of edgeChoices(1, seats - 1)) {
    const edges = [0, ...inner, units];
    const seen = worths.map((row) =>
      indices(seats).map((at) => row.slice(edges[at], edges[at + 1]).reduce((a, b) => a + b)),
    );
    for (const order of arrangements(indices(seats), seats)) {
      const envies = order.map(
        (seat, own) => Math.max(...seen[seat].toSpliced(own, 1)) - seen[seat][own],
      );
      least = Math.min(least, Math.max(...envies));
    }
  }
  return least;
}

function expectTiling(stretches, units) {
  expect(stretches.map(({ from }) => from)).toEqual([
    0,
    ...stretches.slice(0, -1).map(({ to }) => to),
  ]);
  expect(stretches.at(-1).to).toBe(units);
}

test('one stretch each has the least worst envy that brute force finds', () => {
  for (const seed of indices(300)) {
    const random = seededRandom(seed);
    const seats = 2 + random.below(3);
    const units = 4 + random.below(13);
    const worths = indices(seats).map(() =>
      indices(units).map(() => random.pick([0, 0, 1, 2, 9, 40])),
    );
    const estimates = worths.map((row) =>
      row.reduce((sums, worth) => [...sums, sums.at(-1) + worth], [0]),
    );
    const stretches = finish(oneStretchEach(estimates));
    expectTiling(stretches, units);
    expect(stretches.map(({ seat }) => seat).sort()).toEqual(indices(seats));
    expect(worstEnvy(estimates, stretches)).toBe(bruteForce(worths));
  }
});

test.each([4, 14, 92, 366])('rounding to %i units covers them all, with no sliver', (units) => {
  const bounds = indices(units + 1).map((at) => ratio(at, units));
  for (const seed of indices(40)) {
    const random = seededRandom(seed);
    const valuations = indices(4).map(() => Valuation.read(randomValuation(random)));
    const { table, allocation } = play(
      currentRules('aziz-mackenzie-4', 'quick'),
      truthful(valuations),
    );
    const estimates = table.ledgers.map((ledger) => estimateOf(ledger, Valuation.EVEN, bounds));
    const stretches = rounded(allocation, bounds, estimates);
    expectTiling(stretches, units);
    expect(Math.min(...stretches.map(({ from, to }) => to - from))).toBeGreaterThanOrEqual(
      shortestStretch(units),
    );
  }
});

test('a result that is already in whole units is rounded to itself', () => {
  const bounds = indices(11).map((at) => ratio(at, 10));
  const shares = [[[bounds[0], bounds[3]]], [[bounds[3], bounds[10]]]];
  expect(rounded(shares, bounds, [indices(11), indices(11)])).toEqual([
    { seat: 0, from: 0, to: 3 },
    { seat: 1, from: 3, to: 10 },
  ]);
});
