// How seats, their links and their sketches change.
import { Valuation, type ValuationText } from '#shared/cake/valuation.ts';
import { onceEach } from '#shared/once.ts';
import type { Words } from '#shared/refusal.ts';
import type { Sketch } from '#shared/wire/session.ts';
import type { Subscription } from '../push/sender.ts';
import type { SessionEventOf } from './events.ts';
import { seatOf, type Seat, type SessionState } from './state.ts';

/** The groups of a class are handed the same objects, and so share what is made of them. */
const sharedValuation = onceEach((text: ValuationText) => Valuation.read(text));

const MOST_BROWSERS = 4;

export function newSeat({
  name,
  tokenHash,
  member,
  valuation,
  induced,
}: SessionEventOf<'seated'>): Seat {
  return {
    name,
    bot: tokenHash === undefined && member === undefined ? 'filler' : null,
    tokenHash,
    member,
    valuation: valuation ? sharedValuation(valuation) : Valuation.EVEN,
    induced: induced ? valuation : undefined,
    sketchSaves: 0,
    subscriptions: [],
    subscribings: 0,
    languageSwitches: 0,
    told: new Set(),
    repaints: 0,
    sealed: 0,
    missed: 0,
    automatic: [],
  };
}

export function vacantSeat(name = ''): Seat {
  return { ...newSeat({ type: 'seated', name }), bot: null, vacant: true };
}

export function applySketch(
  state: SessionState,
  { seat: number, sketch }: SessionEventOf<'sketched'>,
): void {
  const seat = seatOf(state, number);
  const plannedBy = (each?: Sketch): string => JSON.stringify([each?.valuation, each?.shortest]);
  if (plannedBy(seat.sketch) !== plannedBy(sketch)) {
    state.revision++;
    if (state.layout && state.run?.isOver) seat.repaints++;
  }
  seat.sketchSaves++;
  setSketch(seat, sketch);
}

export function heldSubscription(
  { subscriptions }: Seat,
  { endpoint, keys }: Subscription,
): Subscription | undefined {
  return subscriptions.find((each) => each.endpoint === endpoint && each.keys.auth === keys.auth);
}

export function applySubscription(
  state: SessionState,
  event: SessionEventOf<'subscribed' | 'unsubscribed'>,
): void {
  const seat = seatOf(state, event.seat);
  const { endpoint } = event.type === 'subscribed' ? event.subscription : event;
  const isSwitch = event.type === 'subscribed' && heldSubscription(seat, event.subscription);
  seat.subscriptions = seat.subscriptions.filter((each) => each.endpoint !== endpoint);
  if (event.type === 'unsubscribed') return;
  seat.subscriptions = [...seat.subscriptions, event.subscription].slice(-MOST_BROWSERS);
  if (isSwitch) seat.languageSwitches++;
  else seat.subscribings++;
}

export function setSketch(seat: Seat, sketch?: Sketch): Seat {
  seat.sketch = sketch && { ...sketch, shape: Valuation.read(sketch.valuation) };
  seat.taste = seat.sketch && {
    by: 'sketch',
    shape: seat.sketch.shape,
    shortest: seat.sketch.shortest,
  };
  return seat;
}

/** The sketch goes with the token: whoever comes next must not see it or be answered by it. */
export function revokeToken(state: SessionState, number: number, farewell: Words): Seat {
  const seat = seatOf(state, number);
  if (seat.tokenHash) state.revoked.set(seat.tokenHash, farewell);
  if (!state.run?.isOver) seat.taste = undefined;
  return Object.assign(seat, { tokenHash: undefined, sketch: undefined, subscriptions: [] });
}
