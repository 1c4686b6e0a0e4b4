// What people can do in a session. Each command refuses, or returns the events to store.
import { readNumber } from '#shared/cake/number.ts';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { Refusal } from '#shared/refusal.ts';
import { SMALL_DENOMINATORS, haveSmallDenominators } from '#shared/wire/fields.ts';
import { refusalOfIssues } from '#shared/wire/issues.ts';
import type { AnswerMessage } from '#shared/wire/session.ts';
import { requireHost, requireUnfinished, type Viewer } from './access.ts';
import { answered, personalPrompt } from './automatic.ts';
import type { SessionEvent } from './events.ts';
import { answersOf, promptId, seatOf, type Seat, type SessionState } from './state.ts';

/** The cutting protocols never ask for more at once. */
const FEW_ANSWERS = 50;

export function answer(state: SessionState, seat: number, message: AnswerMessage): SessionEvent[] {
  if (message.answers.length > FEW_ANSWERS && !haveSmallDenominators(message.answers))
    throw refusalOfIssues([{ path: ['answers'], message: SMALL_DENOMINATORS }]);
  const numbers = message.answers.map(readNumber);
  const prompt = personalPrompt(state, seat);
  if (prompt && promptId(state, prompt.number) === message.promptId) {
    return [answered(prompt, 'person', numbers)];
  }

  // Accepting a repeat would confirm a guess at a sealed answer.
  const earlier = answersOf(state, seat)
    .slice(seatOf(state, seat).sealed)
    .filter((each) => promptId(state, each.prompt) === message.promptId);
  const given = earlier.filter(({ by }) => by === 'person');
  const isRepeat =
    given.length > 0 &&
    given.length === numbers.length &&
    given.every(({ text, to, value }, at) => numbers[at]?.equals(text.kind === 'cut' ? to : value));
  if (isRepeat) return [];

  const id = prompt && promptId(state, prompt.number);
  const now = (): string =>
    id ? t('Your open prompt is {id}.', { id }) : t('Nothing is being asked of you now.');
  if (earlier.length === 0)
    throw new Refusal(
      'not_your_turn',
      () => `${t('That is not an open prompt of yours.')} ${now()}`,
    );
  const settled = (): string =>
    given.length > 0
      ? t('That prompt has been answered differently, and answers are final.')
      : t('That prompt has been answered for you, and answers are final.');
  throw new Refusal('already_answered', () => `${settled()} ${now()}`);
}

/** Without a token, the seat goes to a bot. */
export function handOver(
  state: SessionState,
  viewer: Viewer,
  seat: number,
  tokenHash?: string,
): SessionEvent[] {
  requireHost(viewer);
  const held: Seat | undefined = state.seats[seat];
  if (!held || held.vacant || held.bot === 'filler')
    throw new Refusal('bad_request', () => t('No person has taken seat {seat}.', { seat }));
  if (tokenHash) return [{ type: 'relinked', seat, tokenHash }];
  requireUnfinished(state);
  return held.bot ? [] : [{ type: 'stoodIn', seat, revoke: true }];
}

export function standIn(state: SessionState, seat: number): SessionEvent[] {
  return state.outcome || seatOf(state, seat).bot ? [] : [{ type: 'stoodIn', seat }];
}

export function takeBack(state: SessionState, seat: number): SessionEvent[] {
  return !state.outcome && seatOf(state, seat).bot ? [{ type: 'tookBack', seat }] : [];
}

export function end(state: SessionState, viewer: Viewer): SessionEvent[] {
  requireHost(viewer);
  if (state.outcome === 'ended') return [];
  requireUnfinished(state);
  return [{ type: 'ended' }];
}

export function makeLink(state: SessionState, viewer: Viewer, tokenHash: string): SessionEvent[] {
  requireParticipant(state, viewer);
  // A link shows the code, and until the start the code is enough to take a seat.
  if (!state.run)
    throw new Refusal('wrong_moment', () => t('A read-only link can be made once play has begun.'));
  if (
    state.links.filter((link) => !state.revoked.has(link.tokenHash)).length >= LIMITS.spectatorLinks
  ) {
    throw new Refusal('limit_reached', () =>
      t('A session can have {limit} read-only links. Revoke one first.', {
        limit: LIMITS.spectatorLinks,
      }),
    );
  }
  return [{ type: 'linked', tokenHash, by: viewer.role === 'seat' ? viewer.seat : null }];
}

export function revokeLink(state: SessionState, viewer: Viewer, id: number): SessionEvent[] {
  requireParticipant(state, viewer);
  const link = state.links[id];
  if (!link) throw new Refusal('bad_request', `This session has no read-only link ${id}.`);
  return state.revoked.has(link.tokenHash) ? [] : [{ type: 'unlinked', id }];
}

export function requireParticipant(state: SessionState, viewer: Viewer): void {
  if (state.settings.classCode)
    throw new Refusal('forbidden', () => t('A group of a class cannot do this.'));
  if (viewer.role === 'spectator')
    throw new Refusal('forbidden', () => t('This link is read-only.'));
}
