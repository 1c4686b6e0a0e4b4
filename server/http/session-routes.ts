import { z } from 'zod';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { record } from '#shared/record/schema.ts';
import { Refusal } from '#shared/refusal.ts';
import * as wire from '#shared/wire/session.ts';
import { calendarOf, noteExport } from '../exports/calendar.ts';
import { sharesCsv } from '../exports/shares.ts';
import { Allowance } from '../guards/allowance.ts';
import { networkOf } from '../guards/network.ts';
import { RATES } from '../guards/rates.ts';
import { hashOf, tokenFor } from '../log/tokens.ts';
import * as commands from '../sessions/commands.ts';
import { propose, suggestOffers, vote } from '../sessions/offers.ts';
import { saveSketch } from '../sessions/preferences.ts';
import { recordOf } from '../sessions/record.ts';
import { fillWithBots, takeSeat } from '../sessions/seating.ts';
import { createSession } from '../sessions/sessions.ts';
import {
  DONE,
  byCode,
  described,
  done,
  file,
  index,
  removeForHost,
  sendFile,
  type Routing,
} from './routing.ts';
import { bySeat, sessionAccess } from './session-access.ts';

const byId = byCode.extend({ id: index });

export function sessionRoutes({ app, service, guesses }: Routing): void {
  const pictures = new Allowance(RATES.picturesPerMinute, 60_000);
  const { access, run } = sessionAccess(service);

  app.post(
    '/api/sessions',
    {
      bodyLimit: 2 * LIMITS.pictureBytes,
      config: { rateLimit: { max: RATES.creationsPerMinute } },
      schema: {
        ...described('Create a session', wire.created, 'open', 201),
        body: wire.createSession,
      },
    },
    async (request, reply) => {
      if (
        request.body.picture &&
        service.settings.RATE_LIMIT === 'on' &&
        !pictures.use(networkOf(request.ip))
      ) {
        throw new Refusal('rate_limited', () => t('Too many pictures at once. Wait a minute.'));
      }
      const created = await createSession(service.sessions, request.body);
      guesses.remember(request.ip, created.code);
      return reply.code(201).send(created);
    },
  );

  const seated = z.object({ seat: z.int(), token: z.string() });
  app.post(
    '/api/sessions/:code/seats',
    {
      schema: {
        ...described('Take a seat', seated, 'open', 201),
        params: byCode,
        body: wire.takeSeat,
      },
    },
    async ({ ip, params: { code }, body }, reply) => {
      const session = await guesses.byCode(ip, code, () => service.sessions.open(code));
      const token = tokenFor(code, body.key);
      const tokenHash = hashOf(token);
      await session.command((state) => takeSeat(state, body.name, tokenHash));
      return reply.code(201).send({
        seat: session.state.seats.findIndex((seat) => seat.tokenHash === tokenHash),
        token,
      });
    },
  );

  app.get(
    '/api/sessions/:code/record',
    {
      schema: {
        ...described('The record, as far as the bearer may see it', record),
        params: byCode,
      },
    },
    async (request) => {
      const { session, viewer } = await access(request);
      return recordOf(session.state, viewer());
    },
  );

  app.get(
    '/api/sessions/:code/shares.csv',
    { schema: { ...described('The shares that stand, as CSV', file), params: byCode } },
    async (request, reply) => {
      const { session } = await access(request);
      return sendFile(reply, session.code, 'shares.csv', sharesCsv(session.state));
    },
  );

  app.get(
    '/api/sessions/:code/seats/:seat/calendar.ics',
    { schema: { ...described("A seat's share as a calendar file", file), params: bySeat } },
    async (request, reply) => {
      const { session } = await access(request);
      const { seat } = request.params;
      await session.command((state) => noteExport(state, seat));
      return sendFile(reply, session.code, 'calendar.ics', calendarOf(session, seat));
    },
  );

  app.post(
    '/api/sessions/:code/bots',
    { schema: { ...described('Fill the free seats with bots (host)', done), params: byCode } },
    (request) => run(request, fillWithBots),
  );

  app.put(
    '/api/sessions/:code/sketch',
    {
      bodyLimit: 200_000,
      schema: {
        ...described('Save a sketch, and how to use it', done),
        params: byCode,
        body: wire.sketch,
      },
    },
    (request) => run(request, (state, viewer) => saveSketch(state, viewer, request.body)),
  );

  const handedOver = z.object({ token: z.string().optional() });
  app.post(
    '/api/sessions/:code/seats/:seat/handover',
    {
      schema: {
        ...described('Hand a seat to a new link or a bot (host)', handedOver),
        params: bySeat,
        body: wire.handOver,
      },
    },
    async (request) => {
      const token = request.body.to === 'link' ? tokenFor(request.params.code) : undefined;
      await run(request, (state, viewer) =>
        commands.handOver(state, viewer, request.params.seat, token && hashOf(token)),
      );
      return { token };
    },
  );

  app.post(
    '/api/sessions/:code/end',
    { schema: { ...described('End the session with no result (host)', done), params: byCode } },
    (request) => run(request, commands.end),
  );

  app.delete(
    '/api/sessions/:code',
    { schema: { ...described('Delete the session for good (host)', done), params: byCode } },
    (request) => removeForHost(service, request, request.params.code),
  );

  const link = z.object({ id: z.int(), token: z.string() });
  app.post(
    '/api/sessions/:code/links',
    { schema: { ...described('Make a read-only link', link, 'token', 201), params: byCode } },
    async (request, reply) => {
      const made = { id: 0, token: tokenFor(request.params.code) };
      await run(request, (state, viewer) => {
        made.id = state.links.length;
        return commands.makeLink(state, viewer, hashOf(made.token));
      });
      return reply.code(201).send(made);
    },
  );

  app.delete(
    '/api/sessions/:code/links/:id',
    { schema: { ...described('Revoke a read-only link', done), params: byId } },
    (request) =>
      run(request, (state, viewer) => commands.revokeLink(state, viewer, request.params.id)),
  );

  app.post(
    '/api/sessions/:code/offers/suggested',
    {
      schema: {
        ...described('Wait for the plan, or without rules work out the two tidier offers', done),
        params: byCode,
      },
    },
    async (request) => {
      const { session, viewer } = await access(request);
      if (!session.state.layout || !session.state.run?.isOver) return run(request, suggestOffers);
      commands.requireParticipant(session.state, viewer());
      await service.planning.complete(session.code);
      return DONE;
    },
  );

  app.post(
    '/api/sessions/:code/offers',
    {
      schema: {
        ...described('Propose other boundaries', done),
        params: byCode,
        body: wire.proposal,
      },
    },
    (request) => run(request, (state, viewer) => propose(state, viewer, request.body)),
  );

  app.put(
    '/api/sessions/:code/offers/:id/vote',
    { schema: { ...described('Accept or decline an offer', done), params: byId, body: wire.vote } },
    (request) =>
      run(request, (state, viewer) => vote(state, viewer, request.params.id, request.body.accept)),
  );
}
