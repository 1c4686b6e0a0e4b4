import type { Logger } from 'pino';
import type { Language } from '#shared/language/language.ts';
import { t } from '#shared/language/message.ts';
import { Refusal, type Problem } from '#shared/refusal.ts';
import { translated } from './settings/languages.ts';

/** What a client is told of an error. Only a refusal's own words go out; the rest is logged. */
export function problemOf(error: unknown, logger: Logger, language?: Language): Problem {
  const { code, message, words } = error instanceof Refusal ? error : unexpected(error, logger);
  const translation = typeof words === 'string' ? undefined : translated(language, words);
  return translation && translation !== message
    ? { code, message, translation }
    : { code, message };
}

function unexpected(error: unknown, logger: Logger): Refusal {
  logger.error({ err: error }, 'an unexpected error');
  return new Refusal('internal', () => t('The server had a fault. Try again in a moment.'));
}
