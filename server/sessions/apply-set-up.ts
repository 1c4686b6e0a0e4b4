// How a session's state follows from its settings, at its creation and after a correction.
import { t } from '#shared/language/message.ts';
import { onceEach } from '#shared/once.ts';
import { layoutOf } from '#shared/plans/rules.ts';
import type { Resource } from '#shared/resource/kinds.ts';
import { scaleOf } from '#shared/resource/resource.ts';
import { revokeToken, setSketch, vacantSeat } from './apply-seats.ts';
import type { SessionEventOf, SessionSettings } from './events.ts';
import { entitlementsOf, seatOf, type SessionState } from './state.ts';

/** The groups of a class are handed the same resource, and so share its scale. */
const sharedScale = onceEach((resource: Resource) => scaleOf(resource));

export function setUpFrom(
  settings: SessionSettings,
): Pick<SessionState, 'settings' | 'scale' | 'layout' | 'entitlements'> {
  const { resource, rules } = settings;
  const scale = sharedScale(resource);
  const layout = rules && layoutOf(resource, rules, scale);
  return { settings, scale, layout, entitlements: entitlementsOf(settings) };
}

export function applyRevision(
  state: SessionState,
  { settings, seats }: SessionEventOf<'revised'>,
): void {
  unstart(state);
  Object.assign(state, setUpFrom(settings));
  state.revision++;
  const seated = seats.map(({ was, sketch }, seat) =>
    was === null
      ? vacantSeat(settings.people?.[seat]?.name)
      : setSketch(seatOf(state, was), sketch),
  );
  state.seats = settings.people ? seated : withoutFreeEnd(seated);
  state.notices = state.notices.flatMap((notice) => {
    if (notice.seat === undefined) return notice;
    const seat = seats.findIndex(({ was }) => was === notice.seat);
    return seat < 0 ? [] : { ...notice, seat };
  });
}

export function applyFreeing(state: SessionState, seat: number): void {
  const { people } = state.settings;
  unstart(state);
  revokeToken(state, seat, () =>
    t(
      'The host has freed this seat, so this link no longer works. If you are one of the group, open the invitation and join again.',
    ),
  );
  state.seats[seat] = vacantSeat(people?.[seat]?.name);
  if (!people) state.seats = withoutFreeEnd(state.seats);
  state.notices = state.notices.filter((notice) => notice.seat !== seat);
}

export function applyName(state: SessionState, { seat, name }: SessionEventOf<'renamed'>): void {
  const { settings } = state;
  seatOf(state, seat).name = name;
  const people = settings.people?.map((person, at) => (at === seat ? { ...person, name } : person));
  state.settings = { ...settings, people };
}

/** Where nobody is named, a seat is listed only once it or a later one has been taken. */
function withoutFreeEnd(seats: SessionState['seats']): SessionState['seats'] {
  return seats.slice(0, seats.findLastIndex(({ vacant }) => !vacant) + 1);
}

/** Goes back to the lobby. No person has answered yet, and sketches and bots will answer again. */
function unstart(state: SessionState): void {
  state.earlierPrompts += state.run?.promptCount ?? 0;
  state.run = state.startedAt = undefined;
  state.answers = [];
  for (const seat of state.seats) Object.assign(seat, { automatic: [], sealed: 0 });
  // A read-only link shows the code, which is enough to take a free seat.
  for (const { tokenHash } of state.links)
    state.revoked.set(tokenHash, () =>
      t('The host has changed the set-up, so this link no longer works. Ask for a new one.'),
    );
}
