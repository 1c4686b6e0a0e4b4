// Made-up households, and the two things that a plan is set beside: the draft and the ceiling.
import { indices, item, mean, total } from '#shared/lists.ts';
import type { Random } from '#shared/random.ts';

export const A_SATURDAY = '2027-06-05';
export const TASTES = ['varied', 'like'] as const;
export type Tastes = (typeof TASTES)[number];

/** For each person, the worth of each week or day. */
export type Household = number[][];

const LEVELS = { away: 0, plain: 2, good: 4, best: 8 };

/** For each season of 13 weeks: one or two good spells, one or two best, and half the time one away. */
function sketch(random: Random, weeks: number, unitsInWeek: number): number[] {
  const worths = indices(weeks * unitsInWeek).map(() => LEVELS.plain);
  const paint = (level: number, spells: number, mostWeeks: number): void => {
    for (let left = (spells * weeks) / 13; left > 0; left--) {
      const length = unitsInWeek + random.below((mostWeeks - 1) * unitsInWeek + 1);
      const from = random.below(worths.length - length + 1);
      worths.fill(level, from, from + length);
    }
  };
  paint(LEVELS.good, 1 + random.below(2), 4);
  paint(LEVELS.best, 1 + random.below(2), 2);
  paint(LEVELS.away, random.below(2), 3);
  return worths;
}

/** With like tastes, all have one sketch, and each values each week up to a fifth more or less. */
export function household(
  random: Random,
  tastes: Tastes,
  people: number,
  weeks: number,
  unitsInWeek = 1,
): Household {
  if (tastes === 'varied') return indices(people).map(() => sketch(random, weeks, unitsInWeek));
  const common = sketch(random, weeks, unitsInWeek);
  return indices(people).map(() => {
    const factors = indices(weeks).map(() => 80 + random.below(41));
    return common.map((worth, unit) => worth * item(factors, Math.floor(unit / unitsInWeek)));
  });
}

export function inParts(worths: readonly number[]): number[] {
  const whole = total(worths);
  return worths.map((worth) => worth / whole);
}

export function geometricMean(figures: readonly number[]): number {
  return Math.exp(mean(figures.map(Math.log)));
}

/** Who holds each week when people pick their best in turn, the order reversing each round. */
export function snakeDraft(people: Household): number[] {
  const free = new Set(indices(item(people, 0).length));
  const owners = [...free];
  for (const pick of indices(owners.length)) {
    const turn = pick % (2 * people.length);
    const seat = Math.min(turn, 2 * people.length - 1 - turn);
    const worths = item(people, seat);
    const week = [...free].reduce((a, b) => (item(worths, b) > item(worths, a) ? b : a));
    free.delete(week);
    owners[week] = seat;
  }
  return owners;
}

/** The geometric mean in the market equilibrium with equal incomes, by proportional response. */
export function ceiling(people: Household): number {
  const parts = people.map(inParts);
  let gains = parts;
  for (let round = 0; round < 1000; round++) {
    const bids = gains.map(inParts);
    const prices = item(bids, 0).map((_, week) => total(bids.map((bid) => item(bid, week))));
    gains = bids.map((bid, seat) =>
      bid.map(
        (offer, week) => offer && (offer / item(prices, week)) * item(item(parts, seat), week),
      ),
    );
  }
  return geometricMean(gains.map(total));
}
