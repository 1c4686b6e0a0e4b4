// Servers that share a game race for most of its events, and read all that the other one wrote.
// These statements do either for many logs at once.
import { setImmediate } from 'node:timers/promises';
import { item } from '#shared/lists.ts';
import type { Database } from './database.ts';
import type { EventRow, Write } from './store.ts';

/**
 * A lost race is no error here, since an error undoes the whole batch and costs a connection. A log
 * has no gaps, so whoever gets the first number gets those after it. The first events go in the
 * order of their codes, so that two servers never wait for each other.
 */
const APPEND = `
  WITH offered AS (
    SELECT * FROM json_to_recordset($1::text::json)
      AS event (code text, seq int, at bigint, body text, leads boolean)
  ), won AS (
    INSERT INTO "Event" (code, seq, at, body)
    SELECT code, seq, at, body FROM offered WHERE leads ORDER BY code
    ON CONFLICT (code, seq) DO NOTHING RETURNING code
  ), following AS (
    INSERT INTO "Event" (code, seq, at, body)
    SELECT code, seq, at, body FROM offered JOIN won USING (code) WHERE NOT leads
  )
  SELECT code FROM won`;

/** The inner order keeps PostgreSQL to the primary key, whatever it guesses of the table's size. */
const TAILS = `
  SELECT (place - 1)::int AS place, event.*
  FROM unnest($1::text[], $2::int[]) WITH ORDINALITY AS wanted (code, seq, place), LATERAL (
    SELECT code, seq, at::float8, body FROM "Event"
    WHERE code = wanted.code AND seq >= wanted.seq ORDER BY seq
  ) AS event
  ORDER BY place, event.seq`;

type Prisma = Database['prisma'];

interface Tail {
  code: string;
  fromSeq: number;
}

async function readTails(prisma: Prisma, tails: Tail[]): Promise<EventRow[][]> {
  const rows = await prisma.$queryRawUnsafe<(EventRow & { place: number })[]>(
    TAILS,
    tails.map(({ code }) => code),
    tails.map(({ fromSeq }) => fromSeq),
  );
  const found = tails.map((): EventRow[] => []);
  for (const { place, ...row } of rows) item(found, place).push(row);
  return found;
}

/** Reads that are asked for in one turn share a query. */
export class TailReader {
  /** Not sent yet, so it will see all that was committed before anyone joined it. */
  private next?: { tails: Tail[]; found: Promise<EventRow[][]> };

  constructor(private readonly run: <T>(job: (prisma: Prisma) => Promise<T>) => Promise<T>) {}

  async read(tail: Tail): Promise<EventRow[]> {
    const tails = this.next?.tails ?? [];
    this.next ??= { tails, found: this.send(tails) };
    const place = tails.push(tail) - 1;
    return item(await this.next.found, place);
  }

  private async send(tails: Tail[]): Promise<EventRow[][]> {
    await setImmediate();
    this.next = undefined;
    return this.run((prisma) => readTails(prisma, tails));
  }
}

/** The code of the log to which a write adds events, if that is all that it does. */
export function appendedTo({ events, logs = [], pictures = [] }: Write): string | undefined {
  const code = events[0]?.code;
  const isAll = logs.length + pictures.length === 0 && events.every((row) => row.code === code);
  return isAll ? code : undefined;
}

/** Takes one list of events for each log. Gives the codes of those that nobody had written to first. */
export async function append(prisma: Prisma, lists: EventRow[][]): Promise<Set<string>> {
  const offered = lists.flatMap((rows) => rows.map((row, at) => ({ ...row, leads: at === 0 })));
  const won = await prisma.$queryRawUnsafe<{ code: string }[]>(APPEND, JSON.stringify(offered));
  return new Set(won.map(({ code }) => code));
}
