// The students of a rehearsal. They are models of behaviour, and no evidence of how people play.
import { ascending, between, ratio, toFloat, type Exact } from '#shared/cake/number.ts';
import { Valuation } from '#shared/cake/valuation.ts';
import { indices, item, neighbours } from '#shared/lists.ts';
import { play, truthful } from '#shared/protocols/play.ts';
import type { Prompt } from '#shared/protocols/run.ts';
import { seededRandom, type Random } from '#shared/random.ts';
import { hashOf, newSecret } from '../log/tokens.ts';
import { answeredFrom } from '../sessions/automatic.ts';
import type { SessionEvent } from '../sessions/events.ts';
import { dealtShares } from '../sessions/offers.ts';
import { seatOf, type Seat, type SessionState } from '../sessions/state.ts';
import { MANNERS, type ClassEvent, type Manner } from './events.ts';
import type { ClassState, Member } from './state.ts';

const SIMULATED_STUDENTS = 24;
const THINKING_MS = { least: 400, spread: 1600 };
/** In tenths: how far a strategic student tries leaning towards the others' values. */
const LEANINGS = [3, 6, 9];
const CARELESS_STRETCHES = 6;

export function simulatedArrivals(): ClassEvent[] {
  return indices(SIMULATED_STUDENTS).map((member) => ({
    type: 'joined',
    member,
    name: `Simulated ${member + 1}`,
    tokenHash: hashOf(newSecret()),
    manner: item(MANNERS, member % MANNERS.length),
  }));
}

const randomFor = ({ setup, rounds }: ClassState, member: Member, ...more: number[]): Random =>
  seededRandom(setup.seed, rounds.length, member.id, ...more);

/** So that a rehearsal can be watched. */
export function thinkingMs(state: ClassState, member: Member, prompt: Prompt): number {
  return THINKING_MS.least + randomFor(state, member, prompt.number).below(THINKING_MS.spread);
}

const pretences = new WeakMap<Seat, Valuation>();

/** For a whole game, a simulated student answers by one valuation, which need not be theirs. */
export function simulatedAnswer(
  state: ClassState,
  member: Member,
  session: SessionState,
  prompt: Prompt,
): SessionEvent {
  const held = seatOf(session, prompt.seat);
  const ways: Record<Manner, () => Valuation> = {
    truthful: () => held.valuation,
    careless: () => misjudged(held.valuation, randomFor(state, member)),
    strategic: () => bestPretence(session, prompt.seat),
  };
  const pretence = pretences.get(held) ?? ways[member.manner ?? 'truthful']();
  pretences.set(held, pretence);
  return answeredFrom(prompt, 'simulated', pretence);
}

function misjudged(valuation: Valuation, random: Random): Valuation {
  const ends = indices(CARELESS_STRETCHES).map((at) => ratio(at + 1, CARELESS_STRETCHES));
  const guess = Valuation.of(
    ends,
    ends.map(() => ratio(1 + random.below(9))),
  );
  return blend(valuation, guess, ratio(1, 2));
}

/** Plays the game out in their head. Whose values they cannot see, they take to go by size. */
function bestPretence({ settings, seats, run }: SessionState, seat: number): Valuation {
  const own = item(seats, seat).valuation;
  const believed = seats.map(({ valuation }) => (settings.seeOthers ? valuation : Valuation.EVEN));
  const rival = item(believed, (seat + 1) % seats.length);
  const gainBy = (pretence: Valuation): Exact => {
    const roles = run && [...run.table.roles];
    const { allocation } = play(settings, truthful(believed.with(seat, pretence)), roles);
    return own.worth(item(allocation, seat));
  };
  return [own, ...LEANINGS.map((tenths) => blend(own, rival, ratio(tenths, 10)))]
    .map((pretence) => ({ pretence, gain: gainBy(pretence) }))
    .reduce((best, each) => (each.gain.gt(best.gain) ? each : best)).pretence;
}

function blend(one: Valuation, other: Valuation, share: Exact): Valuation {
  const edges = [...one.points, ...other.points].map(({ position }) => position).sort(ascending);
  const stretches = neighbours(edges).filter(([from, to]) => from.lt(to));
  return Valuation.of(
    stretches.map(([, to]) => to),
    stretches.map((each) => between(one.worth([each]), other.worth([each]), share)),
  );
}

/** What simulated students say when a round ends: they find it the less fair, the more they envy. */
export function simulatedRatings(
  state: ClassState,
  sessions: (SessionState | undefined)[],
): ClassEvent[] {
  if (!state.setup.rehearsal || !state.setup.survey) return [];
  return [...item(state.rounds, -1).places].flatMap(([id, { group, seat }]): ClassEvent[] => {
    const [member, session] = [item(state.members, id), sessions[group]];
    const shares = session && dealtShares(session);
    if (!member.manner || !shares) return [];
    const worths = shares.map((share) => toFloat(seatOf(session, seat).valuation.worth(share)));
    const envy = (Math.max(...worths) - item(worths, seat)) * shares.length;
    const mood = 5 - randomFor(state, member, 0).below(2) - Math.round(6 * envy);
    return [{ type: 'rated', member: id, round: state.rounds.length, fairness: Math.max(1, mood) }];
  });
}
