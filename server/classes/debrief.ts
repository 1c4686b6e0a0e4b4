import { toFloat } from '#shared/cake/number.ts';
import { NOTICEABLE_ENVY } from '#shared/limits.ts';
import { item, mean } from '#shared/lists.ts';
import { treatmentName } from '#shared/protocols/catalogue.ts';
import type { Debrief } from '#shared/wire/class.ts';
import type { Sessions } from '../sessions/sessions.ts';
import { isDivided } from '../sessions/state.ts';
import { drawn } from './observations.ts';
import { outcomeOf, playedGroups } from './outcomes.ts';
import type { ClassState } from './state.ts';

type Measure = Exclude<keyof Debrief['treatments'][number], 'name' | 'students'>;
type Observation = Record<Measure, number | undefined>;

/** Means by treatment, over the students' seats in finished groups. */
export async function debriefOf(state: ClassState, sessions: Sessions): Promise<Debrief> {
  const byTreatment = new Map<string, Observation[]>();
  const groups: Debrief['groups'] = [];
  for await (const { code, round, number, treatment, members, session } of playedGroups(
    state,
    sessions,
  )) {
    if (!session || !isDivided(session)) continue;
    const observations = members.flatMap((member, seat): Observation[] => {
      if (member === null) return [];
      const { payoff, envy, stray, prompts, seconds } = outcomeOf(session, seat);
      const fairness = item(state.members, member).ratings.get(round);
      const envious = envy && Number(toFloat(envy) > NOTICEABLE_ENVY);
      return [
        {
          payoff: drawn(payoff),
          envy: drawn(envy),
          envious,
          stray: drawn(stray),
          prompts,
          seconds,
          fairness,
        },
      ];
    });
    const name = treatmentName(treatment);
    if (!byTreatment.has(name)) byTreatment.set(name, []);
    byTreatment.get(name)?.push(...observations);
    groups.push({
      code,
      round,
      group: number,
      treatment: name,
      envy: meanOf(observations, 'envy'),
    });
  }

  const treatments = [...byTreatment].map(([name, observations]) => ({
    name,
    students: observations.length,
    payoff: meanOf(observations, 'payoff'),
    envy: meanOf(observations, 'envy'),
    envious: meanOf(observations, 'envious'),
    stray: meanOf(observations, 'stray'),
    prompts: meanOf(observations, 'prompts'),
    seconds: meanOf(observations, 'seconds'),
    fairness: meanOf(observations, 'fairness'),
  }));
  return { rehearsal: state.setup.rehearsal, treatments, groups };
}

function meanOf(observations: Observation[], measure: Measure): number | null {
  const values = observations.flatMap((observation) => observation[measure] ?? []);
  return values.length === 0 ? null : mean(values);
}
