import { randomValuation } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { indices, item } from '#shared/lists.ts';
import { currentRules } from '#shared/protocols/play.ts';
import { seededRandom, type Random } from '#shared/random.ts';
import { Refusal } from '#shared/refusal.ts';
import { groupTitle } from '#shared/wire/group-title.ts';
import { newLog, type Decision } from '../log/machine.ts';
import { groupCode } from '../log/tokens.ts';
import { SESSION_FORMAT } from '../sessions/events.ts';
import type { Write } from '../store/store.ts';
import type { ClassEvent, Group } from './events.ts';
import type { GroupEvent } from './group-machine.ts';
import { groupsOf } from './groups.ts';
import { mayPlay, type ClassState } from './state.ts';

/** Starts the next round. Its sessions are stored in the same commit, so it starts whole and once. */
export function nextRound(
  state: ClassState,
  sitsOut: (member: number) => boolean,
): Decision<ClassEvent> {
  const round = state.rounds.length + 1;
  const random = seededRandom(state.setup.seed, round);
  const present = state.members.filter((member) => mayPlay(member) && !sitsOut(member.id));
  if (present.length === 0) {
    throw new Refusal('wrong_moment', () =>
      t('No student is ready to play. Wait until someone has joined, and passed any quiz.'),
    );
  }
  const groups = groupsOf(state, random.shuffled(present.map(({ id }) => id)));
  // Made on demand, so that a full hall's can be made in slices.
  function* sessions(): Generator<Write> {
    for (const [index, group] of groups.entries()) {
      yield newLog(
        { code: groupCode(state.code, round, index + 1), kind: 'session', parentCode: state.code },
        openingEvents(state, group, index, random),
      );
    }
  }
  return { events: [{ type: 'roundStarted', groups }], alongside: sessions() };
}

function openingEvents(
  state: ClassState,
  { treatment, seats }: Group,
  index: number,
  random: Random,
): GroupEvent[] {
  const { title, crumb, valuations, ask, roles, rehearsal } = state.setup;
  const created: GroupEvent = {
    type: 'createdInClass',
    settings: {
      format: SESSION_FORMAT,
      title: groupTitle(title, rehearsal === true, state.rounds.length + 1, index + 1),
      ...currentRules(treatment.protocol, treatment.mode),
      players: seats.length,
      rules: treatment.protocol === 'plan' ? {} : undefined,
      answers: 'private',
      crumb,
      classCode: state.code,
      seeOthers: treatment.seeOthers,
      fillsIn: (ask === 'decisions' && valuations !== 'own') || undefined,
    },
  };
  const seated = seats.map((member, seat): GroupEvent => {
    const student = member === null ? undefined : item(state.members, member);
    const holder = student
      ? { name: student.name, member: student.id }
      : { name: `Bot ${seat + 1}` };
    if (Array.isArray(valuations))
      return {
        type: 'dealt',
        ...holder,
        valuation: (index * seats.length + seat) % valuations.length,
      };
    // Drawn for every seat, so that a seed gives the same roles whoever needs one.
    const valuation = randomValuation(random);
    const induced = valuations === 'generated';
    return {
      type: 'seated',
      ...holder,
      ...((induced || !student || student.manner) && { valuation, induced }),
    };
  });
  const inOrder = indices(seats.length);
  const drawn = roles === 'fixed' ? inOrder : random.shuffled(inOrder);
  return [created, ...seated, { type: 'started', roles: drawn }];
}
