// What people can do in a session. Each command refuses, or returns the events to store.
import { readNumber } from '#shared/cake/number.ts';
import { randomValuation } from '#shared/cake/valuation.ts';
import { LIMITS } from '#shared/limits.ts';
import { indices } from '#shared/lists.ts';
import { seededRandom } from '#shared/random.ts';
import { Refusal } from '#shared/refusal.ts';
import type { AnswerMessage, Sketch } from '#shared/wire/session.ts';
import { newSeed } from '../log/tokens.ts';
import { requireHost, requireSeat, type Viewer } from './access.ts';
import { answered, personalPrompt } from './automatic.ts';
import type { SessionEvent } from './events.ts';
import { answersOf, playersOf, promptId, seatOf, type Seat, type SessionState } from './state.ts';

export function takeSeat(state: SessionState, name: string, tokenHash: string): SessionEvent[] {
  if (state.seats.some((seat) => seat.tokenHash === tokenHash)) return [];
  if (state.seats.length >= playersOf(state) || state.outcome) {
    throw new Refusal(
      'full',
      'This session has no free seat. If one is yours, open your personal link.',
    );
  }
  return [{ type: 'seated', name, tokenHash }];
}

export function fillWithBots(state: SessionState, viewer: Viewer): SessionEvent[] {
  requireHost(viewer);
  requireUnfinished(state);
  const random = seededRandom(newSeed());
  return indices(playersOf(state) - state.seats.length).map((index) => ({
    type: 'seated',
    name: `Bot ${index + 1}`,
    valuation: randomValuation(random),
  }));
}

export function answer(state: SessionState, seat: number, message: AnswerMessage): SessionEvent[] {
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

  const now = prompt
    ? `Your open prompt is ${promptId(state, prompt.number)}.`
    : 'Nothing is being asked of you now.';
  if (earlier.length === 0)
    throw new Refusal('not_your_turn', `That is not an open prompt of yours. ${now}`);
  const how = given.length > 0 ? 'differently' : 'for you';
  throw new Refusal(
    'already_answered',
    `That prompt has been answered ${how}, and answers are final. ${now}`,
  );
}

export function saveSketch(state: SessionState, viewer: Viewer, sketch: Sketch): SessionEvent[] {
  const seat = requireSeat(viewer);
  requireUnfinished(state);
  if (seatOf(state, seat).sketchSaves >= LIMITS.sketchSaves) {
    throw new Refusal(
      'limit_reached',
      `A sketch can be changed ${LIMITS.sketchSaves} times, and yours has been.`,
    );
  }
  return [{ type: 'sketched', seat, sketch }];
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
  if (!held || held.bot === 'filler')
    throw new Refusal('bad_request', `No person has taken seat ${seat}.`);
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
    throw new Refusal('wrong_moment', 'A read-only link can be made once play has begun.');
  if (
    state.links.filter((link) => !state.revoked.has(link.tokenHash)).length >= LIMITS.spectatorLinks
  ) {
    throw new Refusal(
      'limit_reached',
      `A session can have ${LIMITS.spectatorLinks} read-only links. Revoke one first.`,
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
    throw new Refusal('forbidden', 'A group of a class cannot do this.');
  if (viewer.role === 'spectator') throw new Refusal('forbidden', 'This link is read-only.');
}

function requireUnfinished(state: SessionState): void {
  if (state.outcome) throw new Refusal('wrong_moment', 'This session is over.');
}
