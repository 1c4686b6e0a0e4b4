// What plans are worth beside a snake draft, and how long they take.
import { toFloat } from '#shared/cake/number.ts';
import { Valuation } from '#shared/cake/valuation.ts';
import { indices, item, mean, percentile, total } from '#shared/lists.ts';
import type { PlanRequest } from '#shared/plans/request.ts';
import { currentRules, play, truthful } from '#shared/protocols/play.ts';
import { seededRandom } from '#shared/random.ts';
import { Planner } from '../server/planner/planner.ts';
import { evenParts } from '../server/testing/households.ts';
import { SATURDAYS, dates, requestOf } from '../server/testing/plan-requests.ts';
import {
  A_SATURDAY,
  TASTES,
  ceiling,
  geometricMean,
  household,
  inParts,
  snakeDraft,
  type Household,
} from './households.ts';
import { isWanted, tenths } from './measured.ts';

/** A unit is what people value and may change hands at: a week, or a day. */
const SETTINGS = [
  { people: 4, weeks: 13, unitsInWeek: 1, stretches: 2, households: 100 },
  { people: 6, weeks: 13, unitsInWeek: 1, stretches: 2, households: 20 },
  { people: 8, weeks: 52, unitsInWeek: 1, stretches: 4, households: 10 },
  { people: 4, weeks: 13, unitsInWeek: 7, stretches: 2, households: 10 },
  { people: 8, weeks: 52, unitsInWeek: 7, stretches: 4, households: 3 },
];
type Setting = (typeof SETTINGS)[number];

interface Outcome {
  /** What each person's share is worth to them. */
  own: number[];
  /** The most by which anyone prefers another's share, as a part of the whole. */
  envy: number;
  stays: number;
}

function outcomeOf(people: Household, owners: number[]): Outcome {
  const held = people.map((worths) =>
    people.map((_, holder) => total(worths.filter((_, unit) => owners[unit] === holder))),
  );
  const envies = held.map((worths, seat) => {
    return (Math.max(...worths) - item(worths, seat)) / total(worths);
  });
  return {
    own: held.map((worths, seat) => item(inParts(worths), seat)),
    envy: Math.max(...envies),
    stays: owners.filter((owner, unit) => owner !== owners[unit - 1]).length,
  };
}

function exactOutcome(people: Household): Outcome {
  const valuations = people.map((worths) => Valuation.read(evenParts(worths)));
  const { allocation } = play(currentRules('aziz-mackenzie-4', 'quick'), truthful(valuations));
  return {
    own: valuations.map((valuation, seat) => toFloat(valuation.worth(item(allocation, seat)))),
    envy: 0,
    stays: allocation.flat().length,
  };
}

function requestFor(setting: Setting, people: Household, floors: number[] = []): PlanRequest {
  const { weeks, unitsInWeek, stretches } = setting;
  const daysInUnit = 7 / unitsInWeek;
  const request = requestOf({
    resource: dates(A_SATURDAY, 7 * weeks),
    rules: { ...(unitsInWeek === 1 ? SATURDAYS : { shortest: 7 }), stretches },
    people: people.map((worths) => ({
      levels: worths.flatMap((worth) => indices(daysInUnit).map(() => worth)),
    })),
  });
  return { ...request, seats: request.seats.map((seat, at) => ({ ...seat, floor: floors[at] })) };
}

interface Measured {
  outcomes: { plan: Outcome; draft?: Outcome; exact?: Outcome };
  ceiling: number;
  isEnvyUnavoidable: boolean;
  ms: number;
}

async function measure(planner: Planner, setting: Setting, people: Household): Promise<Measured> {
  const exact = people.length === 4 ? exactOutcome(people) : undefined;
  const started = performance.now();
  const { stretches, isEnvyUnavoidable } = await planner.plan(
    requestFor(setting, people, exact?.own),
  );
  const ms = performance.now() - started;
  const owners = stretches.flatMap(({ seat, from, to }) =>
    indices(((to - from) * setting.unitsInWeek) / 7).map(() => seat),
  );
  const draft = setting.unitsInWeek === 1 ? outcomeOf(people, snakeDraft(people)) : undefined;
  const outcomes = { plan: outcomeOf(people, owners), draft, exact };
  return { outcomes, ceiling: ceiling(people), isEnvyUnavoidable, ms };
}

export async function plans(): Promise<void> {
  const planner = new Planner({ onFault: console.error });
  const [quality, times]: [Record<string, object>, Record<string, object>] = [{}, {}];
  for (const setting of SETTINGS) {
    const { people, weeks, unitsInWeek, households } = setting;
    for (const tastes of TASTES) {
      const name = `${people}, ${weeks * unitsInWeek} ${unitsInWeek === 1 ? 'weeks' : 'days'}, ${tastes}`;
      if (!isWanted(name)) continue;
      const results: Measured[] = [];
      for (const seed of indices(households)) {
        const made = household(seededRandom(people, seed), tastes, people, weeks, unitsInWeek);
        results.push(await measure(planner, setting, made));
      }

      for (const method of ['plan', 'draft', 'exact'] as const) {
        const rows = results.flatMap(({ outcomes, ceiling }) => {
          const outcome = outcomes[method];
          return outcome ? { ...outcome, ceiling, floors: outcomes.exact?.own } : [];
        });
        if (rows.length === 0) continue;
        const losing = rows.filter(({ own, floors }) =>
          floors?.some((floor, seat) => item(own, seat) < floor - 1e-12),
        );
        quality[`${name}: ${method}`] = {
          households,
          '% of ceiling': tenths(100 * mean(rows.map((r) => geometricMean(r.own) / r.ceiling))),
          'envy-free': rows.filter(({ envy }) => envy === 0).length,
          'worst envy %': tenths(100 * mean(rows.map(({ envy }) => envy))),
          stays: tenths(mean(rows.map(({ stays }) => stays))),
          ...(people === 4 && { 'with a loss': losing.length }),
        };
      }
      const at = (share: number): number =>
        Math.round(
          percentile(
            results.map(({ ms }) => ms),
            share,
          ),
        );
      times[name] = {
        'median ms': at(0.5),
        'most ms': at(1),
        'envy shown unavoidable': results.filter((each) => each.isEnvyUnavoidable).length,
      };
    }
  }
  await planner.close();
  console.table(quality);
  console.table(times);
}
