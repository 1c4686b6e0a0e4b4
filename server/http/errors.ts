import { hasZodFastifySchemaValidationErrors } from 'fastify-type-provider-zod';
import { Refusal } from '#shared/refusal.ts';
import { describeIssues } from '#shared/wire/fields.ts';

/** Fastify's complaints about a request, in our own words. Any other error stays as it is. */
export function asRefusal(error: unknown, bodyLimit: number): unknown {
  if (hasZodFastifySchemaValidationErrors(error)) {
    const issues = error.validation.map(({ instancePath, message = 'is not valid' }) => ({
      path: instancePath.split('/').filter(Boolean),
      message,
    }));
    return new Refusal('bad_request', describeIssues(issues));
  }
  const status = error instanceof Error && 'statusCode' in error ? error.statusCode : undefined;
  if (status === 413)
    return new Refusal('too_large', `This request may be at most ${bodyLimit / 1000} kB.`);
  if (status === 429)
    return new Refusal(
      'rate_limited',
      'Too many requests have come from your network. Wait a minute.',
    );
  if (typeof status !== 'number' || status >= 500) return error;
  return new Refusal(
    'bad_request',
    'The request is malformed. A body must be JSON, sent as application/json.',
  );
}
