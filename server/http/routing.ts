import { Readable } from 'node:stream';
import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  FastifyBaseLogger,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Language } from '#shared/language/language.ts';
import { t } from '#shared/language/message.ts';
import { Refusal } from '#shared/refusal.ts';
import { problem } from '#shared/wire/session.ts';
import { halfWidth } from '#shared/words.ts';
import { bearerOf, type Bearer } from '../bearer.ts';
import type { GuessGuard } from '../guards/guessing.ts';
import { codeOfToken, hashOf, isClassCode } from '../log/tokens.ts';
import type { Service } from '../service.ts';
import { languageAmong } from '../settings/languages.ts';

export type App = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

export interface Routing {
  app: App;
  service: Service;
  guesses: GuessGuard;
}

export const byCode = z.object({ code: z.string().max(20).overwrite(halfWidth).toUpperCase() });
export const index = z.coerce.number().int().min(0);
export const done = z.object({ ok: z.literal(true) });
export const DONE = { ok: true } as const;

/** The part of a route's schema that says who may call it and how it can fail. */
export function described<Reply extends z.ZodType>(
  summary: string,
  reply: Reply,
  access: 'open' | 'token' = 'token',
  status = 200,
): { summary: string; security: Record<string, string[]>[]; response: Record<number, Reply> } {
  const response = { [status]: reply, '4xx': problem, '5xx': problem };
  return { summary, security: access === 'token' ? [{ bearer: [] }] : [], response };
}

export function bearerIn(service: Service, request: FastifyRequest): Promise<Bearer> {
  return bearerOf(service, tokenIn(request));
}

export function languageIn({ headers }: Pick<FastifyRequest, 'headers'>): Language | undefined {
  return languageAmong(headers['accept-language']);
}

function tokenIn(request: FastifyRequest): string | undefined {
  return /^Bearer (\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
}

/** Deletes a session or a class for its host, even one whose log is damaged. */
export async function removeForHost(
  service: Service,
  request: FastifyRequest,
  code: string,
): Promise<typeof DONE> {
  const isHost = await bearerIn(service, request).then(
    ({ tokenHash, ...bearer }) => {
      const { state } = bearer.room ?? bearer.session;
      return state.code === code && state.hostHash === tokenHash;
    },
    async (error: unknown) => {
      const token = tokenIn(request) ?? '';
      if (!(error instanceof Refusal) || error.code !== 'damaged' || codeOfToken(token) !== code)
        throw error;
      const { hostHash } = await (
        isClassCode(code) ? service.classes.logs : service.sessions
      ).beginning(code);
      if (hostHash !== hashOf(token)) throw error;
      return true;
    },
  );
  if (!isHost) throw new Refusal('forbidden', () => t('Only the host can delete it.'));
  await service.remove([code]);
  return DONE;
}

const TYPES: Record<string, string> = {
  csv: 'text/csv; charset=utf-8',
  ics: 'text/calendar; charset=utf-8',
  zip: 'application/zip',
};

export const file = z.unknown().describe('A file');

/** File names are made of codes and fixed words, never of anything that a user typed. */
export function sendFile(
  reply: FastifyReply,
  code: string,
  name: string,
  content: string | AsyncIterable<string | Uint8Array>,
): FastifyReply {
  return reply
    .type(TYPES[name.slice(-3)] ?? 'application/octet-stream')
    .header('content-disposition', `attachment; filename="evenhand-${code}-${name}"`)
    .send(typeof content === 'string' ? content : Readable.from(content, { objectMode: false }));
}
