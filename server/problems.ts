import type { Logger } from 'pino';
import { Refusal, type Problem } from '#shared/refusal.ts';

/** What a client is told of an error. Only a refusal's own words go out; the rest is logged. */
export function problemOf(error: unknown, logger: Logger): Problem {
  if (error instanceof Refusal) return { code: error.code, message: error.message };
  logger.error({ err: error }, 'an unexpected error');
  return { code: 'internal', message: 'The server had a fault. Try again in a moment.' };
}
