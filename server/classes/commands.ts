// What students and the instructor can do. Each command refuses, or returns the events to store.
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { Refusal } from '#shared/refusal.ts';
import type { JoinClass } from '#shared/wire/class.ts';
import { labelKey } from '#shared/words.ts';
import type { Decision } from '../log/machine.ts';
import { unknownToken } from '../log/tokens.ts';
import { takeBack } from '../sessions/commands.ts';
import type { SessionEvent } from '../sessions/events.ts';
import type { SessionState } from '../sessions/state.ts';
import type { ClassEvent } from './events.ts';
import { nextRound } from './rounds.ts';
import { hasRoundsLeft, isPaused, phaseOf, type ClassState, type Member } from './state.ts';

const MOST_QUIZ_ATTEMPTS = 50;

export function memberOf(state: ClassState, tokenHash: string): Member {
  const member = state.membersByToken.get(tokenHash);
  if (!member) {
    throw tokenHash === state.hostHash
      ? new Refusal('forbidden', () => t('Only a student can do this.'))
      : unknownToken();
  }
  if (member.removed)
    throw new Refusal('link_revoked', () => t('The instructor has removed you from this class.'));
  return member;
}

export function requireInstructor(state: ClassState, tokenHash: string): void {
  if (tokenHash === state.hostHash) return;
  memberOf(state, tokenHash);
  throw new Refusal('forbidden', () => t('Only the instructor can do this.'));
}

export function join(state: ClassState, request: JoinClass, tokenHash: string): ClassEvent[] {
  if (state.membersByToken.has(tokenHash)) return [];
  if (phaseOf(state) === 'finished')
    throw new Refusal('wrong_moment', () => t('This class is over.'));
  if (state.members.length >= LIMITS.classMembers) {
    throw new Refusal('full', () =>
      t('A class holds at most {limit} students.', { limit: LIMITS.classMembers }),
    );
  }
  if (state.setup.consent && !request.consent) {
    throw new Refusal('bad_request', () =>
      t('To join, agree to the consent text (consent: true).'),
    );
  }
  const label = labelFor(state, request.label);
  return [{ type: 'joined', member: state.members.length, name: request.name, label, tokenHash }];
}

function labelFor({ setup, members }: ClassState, typed = ''): string | undefined {
  if (setup.roster.length === 0) return undefined;
  const key = labelKey(typed);
  const label =
    setup.roster.find((each) => each === typed) ??
    setup.roster.find((each) => labelKey(each) === key);
  if (!label)
    throw new Refusal('bad_request', () =>
      t('"{label}" is not a label on the roster. Check it with your instructor.', { label: typed }),
    );
  if (members.some((member) => member.label === label && !member.removed)) {
    throw new Refusal('label_taken', () =>
      t(
        'Someone has joined as "{label}". If that was you, go back to that device, or ask the instructor to remove it.',
        { label },
      ),
    );
  }
  return label;
}

/** The indices of the questions answered wrongly. */
export function wrongChoices({ setup }: ClassState, choices: number[]): number[] {
  return setup.quiz.flatMap(({ correct }, index) => (choices[index] === correct ? [] : index));
}

export function takeQuiz(state: ClassState, member: Member, choices: number[]): ClassEvent[] {
  const passed = wrongChoices(state, choices).length === 0;
  if (member.passedQuiz || (!passed && member.quizAttempts >= MOST_QUIZ_ATTEMPTS)) return [];
  return [{ type: 'quizzed', member: member.id, passed }];
}

/** Only coming back is limited, so that a student can always leave. */
export function attend(member: Member, present: boolean): ClassEvent[] {
  if (member.hasLeft !== present) return [];
  if (present)
    requireFewer(member.returns, LIMITS.classReturns, (limit) =>
      t('A student can come back {limit} times, and no more.', { limit }),
    );
  return [{ type: 'attended', member: member.id, present }];
}

export function takeSeatBack(session: SessionState, seat: number): SessionEvent[] {
  const events = takeBack(session, seat);
  const returns = session.notices.filter((each) => each.kind === 'back' && each.seat === seat);
  if (events.length > 0)
    requireFewer(returns.length, LIMITS.classReturns, (limit) =>
      t('In one game, a seat can be taken back {limit} times, and no more.', { limit }),
    );
  return events;
}

export function rate(
  state: ClassState,
  member: Member,
  round: number,
  fairness: number,
): ClassEvent[] {
  if (!state.setup.survey || !state.rounds[round - 1]?.places.has(member.id)) {
    throw new Refusal('wrong_moment', () =>
      t('You have not been asked to rate round {round}.', { round }),
    );
  }
  const given = member.ratings.get(round);
  if (given === undefined) return [{ type: 'rated', member: member.id, round, fairness }];
  if (given !== fairness)
    throw new Refusal('already_answered', () =>
      t('You have rated round {round} already.', { round }),
    );
  return [];
}

/** Naming the round makes a repeated request harmless. */
export function startRound(
  state: ClassState,
  round: number,
  sitsOut: (member: number) => boolean,
): Decision<ClassEvent> {
  if (round <= state.rounds.length) return [];
  if (!hasRoundsLeft(state))
    throw new Refusal('wrong_moment', () => t('This class has no more rounds.'));
  if (round > state.rounds.length + 1) {
    throw new Refusal('wrong_moment', () =>
      t('The next round is {round}.', { round: state.rounds.length + 1 }),
    );
  }
  if (isPaused(state))
    throw new Refusal('paused', () => t('The class is paused. Resume it first.'));
  return phaseOf(state) === 'round' ? hurry(state) : nextRound(state, sitsOut);
}

export function close(state: ClassState): ClassEvent[] {
  if (state.closed) return [];
  return [
    ...pause(state, false),
    ...(phaseOf(state) === 'round' ? hurry(state) : []),
    { type: 'closed' },
  ];
}

function hurry(state: ClassState): ClassEvent[] {
  return state.rounds.at(-1)?.hurried ? [] : [{ type: 'hurried' }];
}

export function pause(state: ClassState, paused: boolean): ClassEvent[] {
  if (isPaused(state) === paused) return [];
  if (paused)
    requireFewer(state.pauses.length, LIMITS.classClockChanges, (limit) =>
      t('A class can be paused {limit} times, and no more.', { limit }),
    );
  return [{ type: paused ? 'paused' : 'resumed' }];
}

export function extend({ extensions }: ClassState, seconds: number): ClassEvent[] {
  requireFewer(extensions.length, LIMITS.classClockChanges, (limit) =>
    t('Deadlines can be extended {limit} times, and no more.', { limit }),
  );
  return [{ type: 'extended', seconds }];
}

/** Whatever can be repeated has a limit, so that a log cannot grow for ever. */
function requireFewer(count: number, limit: number, refusal: (limit: number) => string): void {
  if (count >= limit) throw new Refusal('limit_reached', () => refusal(limit));
}

export function remove(state: ClassState, id: number): ClassEvent[] {
  const member = state.members[id];
  if (!member) throw new Refusal('bad_request', `This class has no student ${id}.`);
  return member.removed ? [] : [{ type: 'removed', member: id }];
}
