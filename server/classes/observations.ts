// What the charts are drawn from: one observation for each seat of each finished group.
import { toFloat, type Exact } from '#shared/cake/number.ts';
import { item } from '#shared/lists.ts';
import { treatmentName } from '#shared/protocols/catalogue.ts';
import type { Observation, Observations } from '#shared/wire/class.ts';
import type { Sessions } from '../sessions/sessions.ts';
import { isDivided } from '../sessions/state.ts';
import { outcomeOf, playedGroups, roleOf, truthfulOutcomes, type PlayedGroup } from './outcomes.ts';
import type { ClassState } from './state.ts';

export const drawn = (number: Exact | undefined): number | undefined => number && toFloat(number);

/** By group. A finished game never changes, and a projector asks again every few seconds. */
const observed = new WeakMap<ClassState, Map<string, Observation[]>>();

export async function observationsOf(state: ClassState, sessions: Sessions): Promise<Observations> {
  const known = observed.get(state) ?? new Map<string, Observation[]>();
  observed.set(state, known);
  for await (const group of playedGroups(state, sessions, (code) => !known.has(code))) {
    const seats = seatsOf(group);
    if (seats) known.set(group.code, seats);
  }
  const seats = [...known.values()].flat().sort((a, b) => a.round - b.round || a.group - b.group);
  return {
    rehearsal: state.setup.rehearsal,
    seats: seats.map((seat) => ({
      ...seat,
      fairness:
        seat.member === null ? undefined : item(state.members, seat.member).ratings.get(seat.round),
    })),
  };
}

function seatsOf(group: PlayedGroup): Observation[] | undefined {
  const { round, number, treatment, members, session } = group;
  if (!session || !isDivided(session)) return undefined;
  const benchmark = truthfulOutcomes(session);
  return members.map((member, seat) => {
    const { payoff, envy, stray, seconds, botQueries, isAbsent } = outcomeOf(session, seat);
    return {
      round,
      group: number,
      treatment: treatmentName(treatment),
      protocol: treatment.protocol,
      mode: treatment.mode,
      seeOthers: treatment.seeOthers,
      players: members.length,
      role: roleOf(session, seat),
      member,
      isBotPlayed: member === null || botQueries > 0,
      isAbsent: member !== null && isAbsent,
      payoff: drawn(payoff),
      envy: drawn(envy),
      truthfulPayoff: drawn(benchmark?.[seat]?.payoff),
      truthfulEnvy: drawn(benchmark?.[seat]?.envy),
      stray: drawn(stray),
      seconds,
    };
  });
}
