// Who divides, and under which house rules.
import { z } from 'zod';
import { t } from '../language/message.ts';
import { LIMITS } from '../limits.ts';
import type { HouseRules } from '../plans/rules.ts';
import { MOST_PLAYERS } from '../protocols/catalogue.ts';
import { nameKey } from '../words.ts';
import { personName } from './fields.ts';
import { customIssue, worded } from './issues.ts';

const WEEKDAY = { error: 'must be a weekday from 1 (Monday) to 7 (Sunday)', abort: true };
const COUNT = worded(() =>
  t('must be a whole number from 1 to {most}', { most: 2 * LIMITS.units }),
);

export const unitCount = z
  .int(COUNT)
  .min(1, COUNT)
  .max(2 * LIMITS.units, COUNT);

export const houseRules = z.strictObject({
  changeover: z
    .array(z.int(WEEKDAY).min(1, WEEKDAY).max(7, WEEKDAY))
    .min(
      1,
      worded(() => t('choose at least one day')),
    )
    .max(7)
    .optional()
    .describe('For dates: the weekdays on which a stay may begin, with Monday as 1'),
  shortest: unitCount.optional().describe('The fewest units in a stretch'),
  stretches: unitCount.optional().describe('The most stretches for each person'),
}) satisfies z.ZodType<HouseRules>;

export const people = z
  .array(
    z.object({
      name: personName,
      entitlement: z
        .string('must be written as a string, such as "2", "1/3" or "40%"')
        .max(100)
        .optional(),
    }),
  )
  .min(
    2,
    worded(() => t('name at least two people')),
  )
  .max(
    MOST_PLAYERS,
    worded(() => t('name at most {most} people', { most: MOST_PLAYERS })),
  )
  .superRefine((named, context) => {
    const keys = named.map(({ name }) => nameKey(name));
    const twice = named.find((_, seat) => keys.indexOf(keys[seat] ?? '') !== seat);
    if (twice) {
      context.addIssue(
        customIssue(() =>
          t(
            'two people are called "{name}"; add an initial, so that each can find their own name',
            { name: twice.name },
          ),
        ),
      );
    }
  });
export type People = z.infer<typeof people>;
