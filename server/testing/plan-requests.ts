// Requests for the planner's tests, and a judge of plans that shares no code with the planner.
import { indices, item, total } from '#shared/lists.ts';
import type { Stretch } from '#shared/offers/estimate.ts';
import type { PlanRequest } from '#shared/plans/request.ts';
import { layoutOf, type HouseRules, type Layout } from '#shared/plans/rules.ts';
import { bendsOf } from '#shared/plans/stays.ts';
import { addDays } from '#shared/resource/dates.ts';
import type { Resource } from '#shared/resource/kinds.ts';

/** Whole numbers, so that ties are exact. */
export interface Person {
  levels: number[];
  weight?: number;
  shortest?: number;
  floor?: number;
}

export interface Case {
  resource: Resource;
  rules: HouseRules;
  people: Person[];
}

export const SATURDAYS: HouseRules = { changeover: [6], shortest: 7, stretches: 2 };

export function dates(first: string, days: number, blocked: number[] = []): Resource {
  return {
    kind: 'dates',
    first,
    last: addDays(first, days - 1),
    blocked: blocked.map((day) => addDays(first, day)),
    timeZone: 'UTC',
  };
}

export function requestOf(
  { resource, rules, people }: Case,
  incumbents: Stretch[][] = [],
): PlanRequest {
  const weights = total(people.map(({ weight = 1 }) => weight));
  const seats = people.map(({ levels, weight = 1, shortest, floor }) => {
    const whole = total(levels);
    const worths = levels.map((level) => level / whole);
    return { worths, entitlement: weight / weights, shortest, floor: floor && floor / whole };
  });
  return { resource, rules, seats, incumbents };
}

export function unitsOf(stays: readonly Stretch[], seat: number): number[] {
  return stays
    .filter((stay) => stay.seat === seat)
    .flatMap(({ from, to }) => indices(to - from).map((unit) => from + unit));
}

/** The order of choosing in docs/plans.md, in due parts. */
export function judged(
  { people }: Case,
  stays: readonly Stretch[],
): Record<'housed' | 'envy' | 'loss' | 'merit', number> {
  const weights = people.map(({ weight = 1 }) => weight);
  const shares = people.map((_, seat) => unitsOf(stays, seat));
  const each = people.map(({ levels, weight = 1, floor = 0 }, seat) => {
    const worths = shares.map((units) => total(units.map((unit) => item(levels, unit))));
    const own = item(worths, seat);
    const due = (total(levels) * weight) / total(weights);
    const gaps = weights.map((other, at) => (item(worths, at) * weight - own * other) / other);
    const envy = Math.max(...gaps) / due;
    const merit = (weight / total(weights)) * Math.log(own / due + 0.001) - envy;
    return { envy, loss: Math.max(0, floor - own) / due, merit };
  });
  return {
    housed: shares.filter((units) => units.length > 0).length,
    envy: Math.max(...each.map(({ envy }) => envy)),
    loss: Math.max(...each.map(({ loss }) => loss)),
    merit: total(each.map(({ merit }) => merit)) - 0.005 * stays.length,
  };
}

function* divisionsOf(layout: Layout, seats: number, blocks: number): Generator<Stretch[]> {
  if (blocks === 0) {
    yield [];
    return;
  }
  const { from, to } = item(layout.blocks, blocks - 1);
  const isBreak = layout.runs.some((run) => run.from === from);
  for (const stays of divisionsOf(layout, seats, blocks - 1)) {
    const last = stays.at(-1);
    for (const seat of indices(seats)) {
      yield last?.seat === seat && !isBreak
        ? stays.with(-1, { ...last, to })
        : [...stays, { seat, from, to }];
    }
  }
}

/** Every division that obeys the rules and wishes. */
export function everyPlan({ resource, rules, people }: Case): Stretch[][] {
  const layout = layoutOf(resource, rules);
  const wishes = people.map(({ shortest }) => shortest);
  return [...divisionsOf(layout, people.length, layout.blocks.length)].filter(
    (stays) => bendsOf(layout, stays, wishes).length === 0,
  );
}

/** Made up: one can come only from 20 July, one wants weekends, one 3 to 9 July, one any two weeks. */
export function siblings(): Case {
  const painted = (level: (day: number) => number): number[] => indices(92).map(level);
  return {
    resource: dates('2027-06-01', 92),
    rules: SATURDAYS,
    people: [
      { levels: painted((day) => (day < 49 ? 0 : 2)) },
      { levels: painted((day) => (day % 7 === 4 || day % 7 === 5 ? 8 : 2)) },
      { levels: painted((day) => (day >= 32 && day < 39 ? 8 : 0)) },
      { levels: painted(() => 2), shortest: 14 },
    ],
  };
}
