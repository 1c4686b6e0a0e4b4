import { z } from 'zod';
import { ONE, ZERO, tryNumber } from '../cake/number.ts';
import { hasMoreValuesThan } from '../json.ts';
import { t } from '../language/message.ts';
import { LIMITS } from '../limits.ts';
import { MOST_PLAYERS } from '../protocols/catalogue.ts';
import { Refusal } from '../refusal.ts';
import { plainText } from '../words.ts';
import { ISSUES_TOLD, refusalOfIssues, worded } from './issues.ts';

// Compiling validators needs eval, which the pages' content security policy forbids.
if ('document' in globalThis) z.config({ jitless: true });

const tooLong = (limit: number): string =>
  worded(() => t('must have at most {limit} characters', { limit }));

/** One line of a user's text. */
export function line(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength, { error: tooLong(maxLength), abort: true })
    .overwrite((text) => plainText(text.toWellFormed()).trim())
    .min(
      1,
      worded(() => t('must not be empty')),
    );
}

export const personName = line(LIMITS.nameLength);
export const title = line(LIMITS.titleLength);

export function numberText(maxLength: number): z.ZodString {
  return z
    .string('must be a number written as a string, such as "3/8"')
    .max(maxLength, { error: tooLong(maxLength), abort: true })
    .regex(/^-?\d+(\/0*[1-9]\d*|\.\d+)?$/, {
      error: worded(() => t('must be a number such as "3/8", "1" or "0.375"')),
      abort: true,
    });
}

const shortNumber = numberText(LIMITS.answerLength);
export const nonNegative = shortNumber.refine((text) => !text.startsWith('-'), {
  error: worded(() => t('must not be negative')),
  abort: true,
});
export const positive = nonNegative.refine((text) => tryNumber(text)?.gt(ZERO), {
  error: worded(() => t('must be more than 0')),
  abort: true,
});
export const proportion = nonNegative.refine((text) => tryNumber(text)?.lte(ONE), {
  error: worded(() => t('must be from 0 to 1')),
  abort: true,
});

export const seatNumber = z
  .int()
  .min(0)
  .max(MOST_PLAYERS - 1);

/** Adding fractions multiplies their denominators, so a valuation's must stay small together. */
const LARGEST_COMMON_DENOMINATOR = 10n ** 120n;

export const SMALL_DENOMINATORS = worded(() =>
  t('the numbers must have a common denominator of at most 120 digits'),
);

export function haveSmallDenominators(texts: string[]): boolean {
  let common = ONE;
  return texts.every((text) => {
    common = common.mul((tryNumber(text) ?? ONE).mul(common).d);
    return common.n <= LARGEST_COMMON_DENOMINATOR;
  });
}

export const valuation = z
  .array(z.object({ to: proportion, worth: nonNegative }))
  .min(1)
  .max(LIMITS.tableRows + 100)
  .refine((segments) => {
    const ends = [ZERO, ...segments.map(({ to }) => tryNumber(to) ?? ZERO)];
    return ends.at(-1)?.equals(ONE) && ends.every((end, at) => ends[at - 1]?.lt(end) ?? true);
  }, 'the segments must end at ascending positions, the last at 1')
  .refine(
    (segments) => segments.some(({ worth }) => tryNumber(worth)?.gt(ZERO)),
    worded(() => t('at least one part must be worth something')),
  )
  .refine(
    (segments) => haveSmallDenominators(segments.flatMap(({ to, worth }) => [to, worth])),
    SMALL_DENOMINATORS,
  );

export function tooManyValues(limit: number): Refusal {
  return new Refusal(
    'bad_request',
    `This holds more than ${limit} values, counting every item of every list, which is more than any valid request.`,
  );
}

/** `place` is where the input lies in a larger one. */
export function parsed<T>(schema: z.ZodType<T>, input: unknown, place: PropertyKey[] = []): T {
  // A schema describes every wrong item of a list before it looks at the list's length.
  if (hasMoreValuesThan(LIMITS.requestValues, input)) throw tooManyValues(LIMITS.requestValues);
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const issues = result.error.issues.slice(0, ISSUES_TOLD);
  throw refusalOfIssues(issues.map((issue) => ({ ...issue, path: [...place, ...issue.path] })));
}
