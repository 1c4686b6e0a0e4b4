import { z } from 'zod';
import { LIMITS } from '#shared/limits.ts';
import { createClass, type CreateClass } from '#shared/wire/class.ts';
import { parsed, valuation } from '#shared/wire/fields.ts';
import { paced, rest } from '../pace.ts';

const withList = z.looseObject({ valuations: z.array(z.unknown()).min(1) });
const STAND_IN = [{ to: '1', worth: '1' }];

/** Checks a request for a class. Its valuations take a second in all, so they go one at a time. */
export async function readClassRequest(body: unknown): Promise<CreateClass> {
  const { data } = withList.safeParse(body);
  if (!data) return parsed(createClass, body);
  // One more than is allowed is enough for the list's length to be refused.
  const standIns = data.valuations.slice(0, LIMITS.tableColumns + 1).map(() => STAND_IN);
  await rest();
  const request = parsed(createClass, { ...data, valuations: standIns });
  await rest();
  const valuations = [];
  for await (const [index, each] of paced(data.valuations.entries())) {
    valuations.push(parsed(valuation, each, ['valuations', index]));
  }
  await rest();
  return { ...request, valuations };
}
