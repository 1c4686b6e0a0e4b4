import { z } from 'zod';
import { t } from '#shared/language/message.ts';
import { Refusal, messageOf } from '#shared/refusal.ts';

/** Prisma's own code depends on the kind of query. The driver adapter's cause does not. */
const adapterFailure = z.object({
  meta: z.object({ driverAdapterError: z.object({ cause: z.object({ kind: z.string() }) }) }),
});

type Trouble = 'busy' | 'full' | 'not responding';

export function unavailable(trouble: Trouble): Refusal {
  return new Refusal('storage_unavailable', () =>
    t(
      "The server's database is {trouble, select, busy {busy} full {full} other {not responding}}, so this did not go through. Try again in a moment.",
      { trouble },
    ),
  );
}

export function failureOf(error: unknown): 'conflict' | Trouble {
  const kind = adapterFailure.safeParse(error).data?.meta.driverAdapterError.cause.kind ?? '';
  if (kind === 'UniqueConstraintViolation' || kind === 'ForeignKeyConstraintViolation')
    return 'conflict';
  const message = messageOf(error);
  if (
    kind === 'SocketTimeout' ||
    kind === 'TransactionWriteConflict' ||
    message.includes('deadlock')
  )
    return 'busy';
  return /is full|no space/i.test(message) ? 'full' : 'not responding';
}
