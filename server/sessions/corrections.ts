// What can be put right after a session has been made. Everyone is told of each correction.
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { indices } from '#shared/lists.ts';
import { longestWish } from '#shared/plans/entitlements.ts';
import { householdOf, type Household } from '#shared/plans/household.ts';
import { currentRules } from '#shared/protocols/play.ts';
import { Refusal, type Words } from '#shared/refusal.ts';
import { carriedOver } from '#shared/resource/moving.ts';
import { countUnits } from '#shared/resource/resource.ts';
import type { Notice } from '#shared/wire/notice.ts';
import type { Correction, Sketch } from '#shared/wire/session.ts';
import { listed } from '#shared/language/lists.ts';
import { nameKey } from '#shared/words.ts';
import { requireHost, requireSeat, type Viewer } from './access.ts';
import { requireParticipant } from './commands.ts';
import type { SessionEvent, SessionSettings } from './events.ts';
import { entitlementsOf, isSetUpOpen, playersOf, seatOf, type SessionState } from './state.ts';

export function rename(state: SessionState, viewer: Viewer, name: string): SessionEvent[] {
  requireParticipant(state, viewer);
  const seat = requireSeat(viewer);
  if (seatOf(state, seat).name === name) return [];
  if (state.seats.some((other, at) => at !== seat && nameKey(other.name) === nameKey(name)))
    throw new Refusal('bad_request', () =>
      t('Someone here is called "{name}" already. Add an initial.', { name }),
    );
  requireRoom(state, 'name', seat);
  return [{ type: 'renamed', seat, name }];
}

export function freeSeat(state: SessionState, viewer: Viewer, seat: number): SessionEvent[] {
  requireHost(viewer);
  if (seat >= playersOf(state))
    throw new Refusal('bad_request', () => t('This session has no seat {seat}.', { seat }));
  if (!state.seats[seat] || state.seats[seat].vacant) return [];
  requireSetUpOpen(state, () =>
    t('Answers have been given, so a seat can no longer be freed. Give it a new link instead.'),
  );
  requireRoom(state, 'freed');
  return [{ type: 'freed', seat }];
}

export function correct(
  state: SessionState,
  viewer: Viewer,
  correction: Correction,
): SessionEvent[] {
  requireHost(viewer);
  const { title = state.settings.title, ...setUp } = correction;
  const events = Object.keys(setUp).length > 0 ? revise(state, setUp) : [];
  if (title === state.settings.title) return events;
  requireRoom(state, 'title');
  return [...events, { type: 'retitled', title }];
}

function revise(state: SessionState, wanted: Omit<Correction, 'title'>): SessionEvent[] {
  const { settings: before } = state;
  const { resource = before.resource, rules = before.rules, answering = before.answering } = wanted;
  const people = wanted.people === null ? undefined : (wanted.people ?? before.people);
  const players = wanted.players ?? wanted.people?.length ?? playersOf(state);
  const usual = householdOf({ resource, rules, people, players });
  const household = isStillFit(state, usual) ? { ...usual, protocol: before.protocol } : usual;
  const settings: SessionSettings = {
    ...before,
    ...household,
    ...(household.protocol !== before.protocol && currentRules(household.protocol, before.mode)),
    resource,
    answering,
  };
  const essence = (each: SessionSettings): string =>
    JSON.stringify([
      each.resource,
      each.rules,
      each.people,
      each.answering,
      entitlementsOf(each).length,
    ]);
  if (essence(settings) === essence(before)) return [];
  requireSetUpOpen(state, () =>
    t('Answers have been given, so only the title and the house rules can still be changed.'),
  );
  requireRoom(state, 'set-up');

  const seats = seatsKept(state, household).map((was, seat) => ({
    was,
    sketch: was === null ? undefined : sketchFor(seatOf(state, was).sketch, before, settings, seat),
  }));
  return [{ type: 'revised', settings, seats }];
}

/** A protocol that the host chose stays while the group is of the same size and equality. */
function isStillFit(state: SessionState, usual: Household): boolean {
  const usualBefore = householdOf({
    ...state.settings,
    players: playersOf(state),
    protocol: undefined,
  });
  return usual.players === usualBefore.players && usual.protocol === usualBefore.protocol;
}

/** For each new seat, the present seat whose holder gets it. */
function seatsKept(state: SessionState, { players, people }: Household): (number | null)[] {
  const taken = state.seats.flatMap(({ vacant }, seat) => (vacant ? [] : seat));
  const keyOf = (seat: number): string => nameKey(seatOf(state, seat).name);
  const beyond = taken.filter((seat) => seat >= players);
  const kept = people
    ? people.map(({ name }) => taken.find((seat) => keyOf(seat) === nameKey(name)) ?? null)
    : indices(players).map((seat) => (taken.includes(seat) ? seat : (beyond.shift() ?? null)));

  const homeless = taken.filter((seat) => !kept.includes(seat));
  if (homeless.length === 0) return kept;
  const names = homeless.map((seat) => seatOf(state, seat).name);
  throw new Refusal('bad_request', () =>
    t(
      'That leaves no seat for {names}, who {count, plural, one {has} other {have}} joined. Free a seat first.',
      { names: listed(names), count: names.length },
    ),
  );
}

export function sketchFor(
  sketch: Sketch | undefined,
  before: Pick<SessionSettings, 'resource'>,
  after: SessionSettings,
  seat: number,
): Sketch | undefined {
  const valuation = sketch && carriedOver(sketch.valuation, before.resource, after.resource);
  if (!valuation) return undefined;
  const longest = longestWish(entitlementsOf(after), seat, countUnits(after.resource));
  return {
    valuation,
    use: sketch.use,
    shortest: sketch.shortest && Math.min(sketch.shortest, longest),
  };
}

function requireSetUpOpen(state: SessionState, refusal: Words): void {
  if (!isSetUpOpen(state)) throw new Refusal('wrong_moment', refusal);
}

function requireRoom({ notices }: SessionState, kind: Notice['kind'], seat?: number): void {
  if (
    notices.filter((each) => each.kind === kind && each.seat === seat).length >= LIMITS.corrections
  )
    throw new Refusal('limit_reached', () =>
      t('This can be changed {limit} times, and it has been.', { limit: LIMITS.corrections }),
    );
}
