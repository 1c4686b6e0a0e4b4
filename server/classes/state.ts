import type { ClassSetup } from '#shared/wire/class.ts';
import type { ClassPhase } from '#shared/wire/view.ts';
import type { Group } from './events.ts';

export interface Member {
  id: number;
  name: string;
  label?: string;
  joinedAt: number;
  /** How many rounds had started when they joined. */
  roundsMissed: number;
  quizAttempts: number;
  passedQuiz: boolean;
  hasLeft: boolean;
  removed: boolean;
  /** By round. */
  ratings: Map<number, number>;
}

/** Both count from 0. */
export interface Place {
  group: number;
  seat: number;
}

export interface Round {
  groups: Group[];
  /** By member. */
  places: Map<number, Place>;
  hurried: boolean;
  endedAt?: number;
}

export interface ClassState {
  code: string;
  setup: ClassSetup;
  hostHash: string;
  members: Member[];
  membersByToken: Map<string, Member>;
  rounds: Round[];
  pauses: { from: number; to?: number }[];
  extensions: { at: number; seconds: number }[];
  closed: boolean;
}

export function hasRoundsLeft({ rounds, setup, closed }: ClassState): boolean {
  return !closed && rounds.length < setup.plan.length;
}

export function phaseOf(state: ClassState): ClassPhase {
  const round = state.rounds.at(-1);
  if (round && round.endedAt === undefined) return 'round';
  if (!hasRoundsLeft(state)) return 'finished';
  return round ? 'break' : 'lobby';
}

export function isPaused({ pauses }: ClassState): boolean {
  const last = pauses.at(-1);
  return last !== undefined && last.to === undefined;
}

/** How long a clock started at `since` has run, standing still for pauses and set back by extensions. */
export function timeRun({ pauses, extensions }: ClassState, since: number, now: number): number {
  const paused = pauses.map(({ from, to = now }) => Math.max(0, to - Math.max(from, since)));
  const extended = extensions.map(({ at, seconds }) => (at >= since ? seconds * 1000 : 0));
  return [...paused, ...extended].reduce((run, excused) => run - excused, now - since);
}

/** Milliseconds until the deadline of a prompt, if the class has deadlines. */
export function timeLeft(state: ClassState, askedAt: number, now: number): number | undefined {
  const { deadlineSeconds } = state.setup;
  return deadlineSeconds === undefined
    ? undefined
    : deadlineSeconds * 1000 - timeRun(state, askedAt, now);
}

/** Whether something will happen in the class even if nobody does anything. */
export function isOnTheClock(state: ClassState): boolean {
  const { deadlineSeconds, advance } = state.setup;
  const phase = phaseOf(state);
  return (
    !isPaused(state) &&
    ((phase === 'round' && deadlineSeconds !== undefined) ||
      (phase === 'break' && advance === 'auto'))
  );
}

export function mayPlay(member: Member): boolean {
  return member.passedQuiz && !member.hasLeft && !member.removed;
}
