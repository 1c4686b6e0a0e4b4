// Who gets which seat.
import { randomValuation } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { seededRandom } from '#shared/random.ts';
import { Refusal } from '#shared/refusal.ts';
import { listed } from '#shared/language/lists.ts';
import { nameKey } from '#shared/words.ts';
import { newSeed } from '../log/tokens.ts';
import { requireHost, requireUnfinished, type Viewer } from './access.ts';
import type { SessionEvent } from './events.ts';
import { freeSeats, seatOf, type SessionState } from './state.ts';

export function takeSeat(state: SessionState, name: string, tokenHash: string): SessionEvent[] {
  if (state.seats.some((seat) => seat.tokenHash === tokenHash)) return [];
  const free = freeSeats(state);
  if (free.length === 0 || state.outcome) {
    throw new Refusal('full', () =>
      t('This session has no free seat. If one is yours, open your personal link.'),
    );
  }
  if (!state.settings.people) return [{ type: 'seated', seat: free[0], name, tokenHash }];

  const seat = state.seats.findIndex((each) => nameKey(each.name) === nameKey(name));
  if (free.includes(seat))
    return [{ type: 'seated', seat, name: seatOf(state, seat).name, tokenHash }];
  const awaited = free.map((each) => seatOf(state, each).name);
  throw seat < 0
    ? new Refusal('bad_request', () =>
        t('The host has named nobody "{name}". Yet to come: {names}.', {
          name,
          names: listed(awaited),
        }),
      )
    : new Refusal('full', () =>
        t(
          'Someone has taken the seat of {name}. If that was you, open your personal link. Yet to come: {names}.',
          { name, names: listed(awaited) },
        ),
      );
}

export function fillWithBots(state: SessionState, viewer: Viewer): SessionEvent[] {
  requireHost(viewer);
  requireUnfinished(state);
  const random = seededRandom(newSeed());
  return freeSeats(state).map((seat, index) => ({
    type: 'seated',
    seat,
    name: `Bot ${index + 1}`,
    valuation: randomValuation(random),
  }));
}
