import { z } from 'zod';
import { ENGLISH, speaking } from '#shared/language/language.ts';
import { recordJsonSchema } from '#shared/record/schema.ts';
import { Refusal } from '#shared/refusal.ts';
import { summaryOf } from '#shared/resource/resource.ts';
import { identity, invitation, type Invitation } from '#shared/wire/session.ts';
import { identityOf } from '../bearer.ts';
import { phaseOf } from '../classes/state.ts';
import { isClassCode } from '../log/tokens.ts';
import type { Service } from '../service.ts';
import { freeSeats, seatOf } from '../sessions/state.ts';
import { readPage } from './client-files.ts';
import { withPreview } from './preview.ts';
import {
  DONE,
  bearerIn,
  byCode,
  described,
  done,
  file,
  languageIn,
  type Routing,
} from './routing.ts';

/** All that a code alone reveals. */
async function invitationTo(service: Service, code: string): Promise<Invitation> {
  if (isClassCode(code)) {
    const { state } = await service.classes.open(code);
    if (phaseOf(state) === 'finished') return { kind: 'class', open: false };
    const { title, consent, roster } = state.setup;
    return { kind: 'class', open: true, title, consent, needsLabel: roster.length > 0 };
  }
  const { state } = await service.sessions.open(code);
  const free = freeSeats(state);
  if (free.length === 0 || state.outcome) return { kind: 'session', open: false };
  const { title, resource, answers, protocol, answering, people } = state.settings;
  return {
    kind: 'session',
    open: true,
    title,
    summary: summaryOf(resource),
    resource,
    freeSeats: free.length,
    answers,
    protocol,
    answering,
    people: people?.map(({ entitlement }, seat) => ({
      name: seatOf(state, seat).name,
      entitlement,
      isTaken: !free.includes(seat),
    })),
  };
}

export function siteRoutes(
  { app, service, guesses }: Routing,
  reachableAt: () => string | undefined,
): void {
  app.get(
    '/healthz',
    { config: { rateLimit: false }, schema: described('200 when ready', done, 'open') },
    async () => {
      await service.store.ping();
      return DONE;
    },
  );

  app.get(
    '/api/invitations/:code',
    { schema: { ...described('What a code invites to', invitation, 'open'), params: byCode } },
    ({ ip, params: { code } }) => guesses.byCode(ip, code, () => invitationTo(service, code)),
  );

  app.get(
    '/join/:code',
    { schema: { hide: true, params: z.object({ code: z.string().toUpperCase() }) } },
    async ({ ip, protocol, host, headers, params: { code } }, reply) => {
      const language = languageIn({ headers });
      // The page itself says why a code opens nothing.
      const invited = await guesses
        .byCode(ip, code, () => invitationTo(service, code))
        .catch(() => undefined);
      const page = await readPage();
      const site = service.settings.PUBLIC_URL ?? `${protocol}://${host}`;
      return reply
        .type('text/html; charset=utf-8')
        .header('cache-control', 'no-store')
        .send(
          invited ? speaking(language ?? ENGLISH, () => withPreview(page, invited, site)) : page,
        );
    },
  );

  app.get('/api/me', { schema: described('What a token opens', identity) }, async (request) =>
    identityOf(await bearerIn(service, request)),
  );

  const site = z.object({ address: z.string().optional() });
  app.get(
    '/api/site',
    { schema: described('The address that other devices can reach', site, 'open') },
    () => ({
      address: reachableAt(),
    }),
  );

  app.get(
    '/api/pictures/:id',
    {
      schema: {
        ...described('A picture, by the secret id in a view', file, 'open'),
        params: z.object({ id: z.string().regex(/^[\w-]+$/) }),
      },
    },
    async (request, reply) => {
      const bytes = await service.store.picture(request.params.id);
      if (!bytes) throw new Refusal('not_found', 'There is no such picture.');
      return reply
        .type('image/webp')
        .header('cache-control', 'private, max-age=3600')
        .send(Buffer.from(bytes));
    },
  );

  app.get('/api/openapi.json', { schema: { hide: true } }, () => app.swagger());
  app.get(
    '/api/record.schema.json',
    { schema: { summary: 'The JSON Schema of a record' } },
    recordJsonSchema,
  );
}
