import { t } from '#shared/language/message.ts';
import { Refusal } from '#shared/refusal.ts';
import { unknownToken } from '../log/tokens.ts';
import { isDivided, seatOf, type SessionState } from './state.ts';

export type Viewer = { role: 'seat'; seat: number } | { role: 'host' | 'spectator' | 'instructor' };

export function viewerOf(state: SessionState, tokenHash: string): Viewer {
  const farewell = state.revoked.get(tokenHash);
  const seat = state.seats.findIndex((each) => each.tokenHash === tokenHash);
  if (seat >= 0) return { role: 'seat', seat };
  if (farewell) throw new Refusal('link_revoked', farewell);
  if (state.hostHash === tokenHash) return { role: 'host' };
  if (state.links.some((link) => link.tokenHash === tokenHash)) return { role: 'spectator' };
  throw unknownToken();
}

export function maySeeAnswers(state: SessionState, viewer: Viewer, seat: number): boolean {
  if (viewer.role === 'instructor') return true;
  if (state.settings.answers === 'shared' && isDivided(state)) return true;
  return viewer.role === 'seat' && viewer.seat === seat && seatOf(state, seat).sealed === 0;
}

export function maySeeInduced({ settings }: SessionState, viewer: Viewer, seat: number): boolean {
  if (viewer.role !== 'seat') return viewer.role === 'instructor';
  return viewer.seat === seat || settings.seeOthers === true;
}

export function requireSeat(viewer: Viewer): number {
  if (viewer.role !== 'seat')
    throw new Refusal('forbidden', () => t('Only someone with a seat can do this.'));
  return viewer.seat;
}

export function requireHost(viewer: Viewer): void {
  if (viewer.role !== 'host') throw new Refusal('forbidden', () => t('Only the host can do this.'));
}

export function requireUnfinished(state: SessionState): void {
  if (state.outcome) throw new Refusal('wrong_moment', () => t('This session is over.'));
}
