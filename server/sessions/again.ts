// The same people and rules, a year later.
import { t } from '#shared/language/message.ts';
import { householdOf } from '#shared/plans/household.ts';
import { currentRules } from '#shared/protocols/play.ts';
import { Refusal } from '#shared/refusal.ts';
import { daysToNextYear, moved } from '#shared/resource/moving.ts';
import type { Resource } from '#shared/resource/kinds.ts';
import { parsed } from '#shared/wire/fields.ts';
import { resource as validResource } from '#shared/wire/resource.ts';
import type { Created, Sketch } from '#shared/wire/session.ts';
import { nameKey } from '#shared/words.ts';
import { LIMITS } from '#shared/limits.ts';
import { newSecret } from '../log/tokens.ts';
import type { Store } from '../store/store.ts';
import { requireHost, requireSeat, type Viewer } from './access.ts';
import { sketchFor } from './corrections.ts';
import { SESSION_FORMAT } from './events.ts';
import { storeSession, type Session, type Sessions } from './sessions.ts';
import { seatOf, type SessionState } from './state.ts';

export async function doAgain(
  sessions: Sessions,
  store: Store,
  session: Session,
  viewer: Viewer,
): Promise<Created> {
  requireHost(viewer);
  const { state } = session;
  const { settings } = state;
  if (!state.outcome)
    throw new Refusal('wrong_moment', () => t('A session can be done again once it is over.'));
  if (state.sequels.length >= LIMITS.corrections) {
    throw new Refusal('limit_reached', () =>
      t('A session can be done again {limit} times, and this one has been.', {
        limit: LIMITS.corrections,
      }),
    );
  }
  const days = daysToNextYear(settings.resource, new Date().toISOString().slice(0, 10));
  const resource = parsed(validResource, moved(settings.resource, days));
  const people = peopleOf(state);
  const household = householdOf(
    people.length > 1
      ? { resource, people, rules: settings.rules ?? {} }
      : { resource, players: state.entitlements.length, rules: settings.rules ?? {} },
  );
  const bytes = settings.picture ? await store.picture(settings.picture) : undefined;
  const picture = bytes && { id: newSecret(), bytes: new Uint8Array(bytes) };
  const created = await storeSession(
    sessions,
    {
      ...settings,
      ...household,
      ...currentRules(household.protocol, settings.mode),
      format: SESSION_FORMAT,
      title: retitled(settings.title, settings.resource, resource),
      resource,
      picture: picture?.id,
      previous: state.code,
    },
    picture,
  );
  await session.command(() => [{ type: 'repeated', code: created.code, days }]);
  return created;
}

/** The bearer's own sketch, laid over a later session's dates as they now are. */
export async function sketchForSequel(
  sessions: Sessions,
  state: SessionState,
  viewer: Viewer,
  code: string,
): Promise<{ sketch: Sketch | null }> {
  const { sketch, name } = seatOf(state, requireSeat(viewer));
  const sequel = state.sequels.find((each) => each.code === code);
  if (!sequel) throw new Refusal('not_found', () => t('That session was not made from this one.'));
  const { settings } = (await sessions.open(code)).state;
  const seat = settings.people?.findIndex((person) => nameKey(person.name) === nameKey(name)) ?? 0;
  const before = { resource: moved(state.settings.resource, sequel.days) };
  return { sketch: sketchFor(sketch, before, settings, Math.max(0, seat)) ?? null };
}

/** Bots stay behind. Namesakes are numbered, since each will have to find their own name. */
function peopleOf({ seats, settings }: SessionState): { name: string; entitlement?: string }[] {
  const keys = new Set<string>();
  return seats.flatMap(({ name: given, bot }, seat) => {
    if (bot === 'filler' || !given) return [];
    let name = given;
    for (let count = 2; keys.has(nameKey(name)); count++)
      name = `${given.slice(0, LIMITS.nameLength - 2)} ${count}`;
    keys.add(nameKey(name));
    return { name, entitlement: settings.people?.[seat]?.entitlement };
  });
}

/** "Summer 2027" becomes "Summer 2028". */
function retitled(title: string, before: Resource, after: Resource): string {
  const yearOf = (resource: Resource): number =>
    Number.parseInt('first' in resource ? resource.first : 'date' in resource ? resource.date : '');
  const [then, now] = [yearOf(before), yearOf(after)];
  return title.replace(/\b\d{4}\b/g, (year) =>
    [then, then + 1].includes(Number(year)) ? String(Number(year) + now - then) : year,
  );
}
