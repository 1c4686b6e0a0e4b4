import { hasZodFastifySchemaValidationErrors } from 'fastify-type-provider-zod';
import { t } from '#shared/language/message.ts';
import { figure } from '#shared/language/numbers.ts';
import { Refusal } from '#shared/refusal.ts';
import { ISSUES_TOLD, refusalOfIssues } from '#shared/wire/issues.ts';

/** Fastify's complaints about a request, in our own words. Any other error stays as it is. */
export function asRefusal(error: unknown, bodyLimit: number): unknown {
  if (hasZodFastifySchemaValidationErrors(error)) {
    return refusalOfIssues(
      error.validation
        .slice(0, ISSUES_TOLD)
        .map(({ instancePath, keyword, params, message = 'is not valid' }) => ({
          ...params,
          code: keyword,
          path: instancePath.split('/').filter(Boolean),
          message,
        })),
    );
  }
  const status = error instanceof Error && 'statusCode' in error ? error.statusCode : undefined;
  if (status === 413)
    return new Refusal('too_large', () =>
      t('This request may be at most {size} kB.', { size: figure(bodyLimit / 1000) }),
    );
  if (status === 429)
    return new Refusal('rate_limited', () =>
      t('Too many requests have come from your network. Wait a minute.'),
    );
  if (typeof status !== 'number' || status >= 500) return error;
  return new Refusal(
    'bad_request',
    'The request is malformed. A body must be JSON, sent as application/json.',
  );
}
