import { z } from 'zod';
import { t } from '../language/message.ts';
import { LIMITS } from '../limits.ts';
import type { Words } from '../refusal.ts';
import { MINUTES_IN_DAY, minutesOf, minutesOfWindow } from '../resource/clock.ts';
import { LENGTH_UNITS, READINGS, type Resource } from '../resource/kinds.ts';
import { countUnits } from '../resource/resource.ts';
import { SMALL_DENOMINATORS, haveSmallDenominators, line, positive } from './fields.ts';
import { customIssue, worded } from './issues.ts';

const date = z.iso
  .date({ error: worded(() => t('must be a date such as 2027-06-01')), abort: true })
  .refine((text) => text >= '1970' && text < '2200', {
    error: worded(() => t('must be in the years 1970 to 2199')),
    abort: true,
  });

const clock = z.string().regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, {
  error: worded(() => t('must be a time such as 09:30')),
  abort: true,
});

const timeZone = z
  .string()
  .max(60)
  .refine(
    (name) => {
      try {
        return Boolean(new Intl.DateTimeFormat('en', { timeZone: name }));
      } catch {
        return false;
      }
    },
    { error: worded(() => t('must be a time zone such as Europe/Paris')), abort: true },
  );

const measure = positive.refine((text) => /^\d{1,9}(\.\d{1,9})?$/.test(text), {
  error: worded(() => t('must be a decimal with at most 9 digits on either side of the point')),
  abort: true,
});

const dailyWindow = {
  timeZone,
  date,
  from: clock,
  to: clock,
  stepMinutes: z.int().min(1).max(720),
};

const shapes = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('cake') }),
  z.object({
    kind: z.literal('dates'),
    first: date,
    last: date,
    blocked: z.array(date).max(LIMITS.units).default([]),
    timeZone: timeZone.default('UTC'),
  }),
  z.object({
    kind: z.literal('hours'),
    ...dailyWindow,
    reading: z
      .enum(READINGS)
      .optional()
      .describe(
        'A time that the clocks repeat or skip is read by the clocks before the change, unless this says after',
      ),
  }),
  z.object({
    kind: z.literal('week'),
    ...dailyWindow,
    days: z
      .array(z.int().min(1).max(7))
      .min(
        1,
        worded(() => t('choose at least one day')),
      )
      .max(7),
    weeks: z.int().min(1).max(106),
  }),
  z.object({
    kind: z.literal('length'),
    length: measure,
    step: measure,
    unit: z.enum(LENGTH_UNITS),
  }),
  z.object({
    kind: z.literal('segments'),
    segments: z
      .array(z.object({ name: line(LIMITS.nameLength), width: positive }))
      .min(1)
      .max(LIMITS.tableRows)
      .refine(
        (segments) => haveSmallDenominators(segments.map(({ width }) => width)),
        SMALL_DENOMINATORS,
      ),
  }),
]) satisfies z.ZodType<Resource>;

const FEWEST_UNITS = 4;
const LONGEST_RANGE_MS = LIMITS.units * 86_400_000;

function faultOf(resource: Resource): Words | undefined {
  if (resource.kind === 'dates') {
    const span = Date.parse(resource.last) - Date.parse(resource.first);
    if (span < 0) return () => t('the last date must not be before the first');
    if (span >= LONGEST_RANGE_MS)
      return () => t('the dates must span at most {most} days', { most: LIMITS.units });
  }
  if (
    resource.kind === 'week' &&
    minutesOf(resource.from) + minutesOfWindow(resource) > MINUTES_IN_DAY
  ) {
    return () =>
      t(
        'in a weekly timetable the end time must be after the start time, and midnight at the latest',
      );
  }
  if (resource.kind === 'segments') return undefined;
  const units = countUnits(resource);
  if (units >= FEWEST_UNITS && units <= LIMITS.units) return undefined;
  const [least, most] = [FEWEST_UNITS, LIMITS.units];
  return resource.kind === 'dates'
    ? () =>
        t('it must have from {least} to {most} open days, but has {units}', { least, most, units })
    : () => t('it must have from {least} to {most} steps, but has {units}', { least, most, units });
}

export const resource = shapes.superRefine(
  (value, context) => {
    const fault = faultOf(value);
    if (fault) context.addIssue(customIssue(fault));
  },
  { when: ({ issues }) => issues.length === 0 },
);
