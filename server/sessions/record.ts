import { indices } from '#shared/lists.ts';
import type { SessionRecord } from '#shared/record/schema.ts';
import { writeRecord } from '#shared/record/write.ts';
import { maySeeAnswers, type Viewer } from './access.ts';
import type { SessionState } from './state.ts';

const iso = (time: number | undefined): string | undefined =>
  time === undefined ? undefined : new Date(time).toISOString();

/** The record as far as the viewer may see it. */
export function recordOf(state: SessionState, viewer: Viewer): SessionRecord {
  const { settings } = state;
  const withheld = indices(state.seats.length).filter(
    (seat) => !maySeeAnswers(state, viewer, seat),
  );
  const seats = state.seats.map(({ name, bot }) => ({
    name,
    ...(bot === 'filler' && { bot: true }),
  }));
  const queries = state.answers.flatMap(({ seat, text, by, askedAt, at }, index) =>
    withheld.includes(seat)
      ? []
      : { seat, ...text, by, n: index + 1, askedAt: iso(askedAt), at: iso(at) },
  );
  return {
    ...writeRecord(settings, seats, queries, state.run?.table),
    withheld: withheld.length > 0 ? { seats: withheld } : undefined,
    title: settings.title,
    answers: settings.answers,
    crumb: settings.crumb,
    resource: settings.resource,
    createdAt: iso(state.createdAt),
    startedAt: iso(state.startedAt),
    finishedAt: iso(state.finishedAt),
    offers: state.offers,
    agreed: state.agreed,
    notices: state.notices,
  };
}
