import { randomUUID } from 'node:crypto';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { inBatches } from '#shared/lists.ts';
import type { Database } from './database.ts';
import { failureOf, unavailable } from './failure.ts';
import type { Prisma } from './generated/sqlite/client.ts';
import { Health } from './health.ts';
import { TailReader, append, appendedTo } from './postgres-events.ts';

export interface EventRow {
  code: string;
  seq: number;
  at: number;
  body: string;
}

export interface LogRow {
  code: string;
  kind: 'session' | 'class';
  parentCode?: string;
  createdAt: number;
}

/** Stored whole or not at all. */
export interface Write {
  events: EventRow[];
  logs?: LogRow[];
  pictures?: { id: string; code: string; bytes: Uint8Array<ArrayBuffer> }[];
}

/** Somebody else wrote to the log first, or deleted it. */
export class Conflict extends Error {
  override message = 'The log has moved on';
}

interface Waiting {
  write: Write;
  resolve: () => void;
  reject: (error: unknown) => void;
}

type Statement = Prisma.PrismaPromise<unknown>;

const LARGEST_BATCH = 200;
const CROWDED_GAP_MS = 5;
const ROWS_IN_STATEMENT = 1000;
const BUSY_WAITS_MS = [10, 30, 100, 300];
const PROOF_LASTS_MS = 500;
const PING_PATIENCE_MS = 3000;
/** More than a page, so that a full database has no room for it. */
const TRIAL_BYTES = 9000;

export class Store {
  readonly health = new Health();
  private trial?: { done: Promise<void>; endedAt: number };
  private tail: Promise<unknown> = Promise.resolve();
  private nextCommitAt = 0;
  private waiting: Waiting[] = [];
  private readonly tails = new TailReader((job) => this.run(job));

  constructor(
    private readonly database: Database,
    private readonly onFailure: (error: unknown) => void = () => undefined,
  ) {}

  /** Whether other servers are expected to write to the same logs. */
  get isShared(): boolean {
    return this.database.peers !== undefined;
  }

  /** Resolves once the write is on disk. Writes that wait together share one commit. */
  write(write: Write): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ write, resolve, reject }) === 1) void this.queued(() => this.flush());
    });
  }

  async events(code: string, fromSeq: number): Promise<EventRow[]> {
    if (this.isShared && fromSeq > 1) return this.tails.read({ code, fromSeq });
    const rows = await this.run((prisma) =>
      prisma.event.findMany({ where: { code, seq: { gte: fromSeq } }, orderBy: { seq: 'asc' } }),
    );
    return rows.map((row) => ({ ...row, at: Number(row.at) }));
  }

  /** The number of the last event of each of these logs that still exists. */
  async heads(codes: string[]): Promise<Map<string, number>> {
    const rows = await this.run((prisma) =>
      prisma.event.groupBy({ by: 'code', where: { code: { in: codes } }, _max: { seq: true } }),
    );
    return new Map(rows.map(({ code, _max }) => [code, _max.seq ?? 0]));
  }

  async picture(id: string): Promise<Uint8Array | undefined> {
    return (await this.run((prisma) => prisma.picture.findUnique({ where: { id } })))?.bytes;
  }

  /** The secret of this name, which is `offered` only if no server has stored one before. */
  async secret(name: string, offered: string): Promise<string> {
    const stored = await this.run((prisma) => prisma.secret.findUnique({ where: { name } }));
    if (stored) return stored.value;
    try {
      await this.run((prisma) => prisma.secret.create({ data: { name, value: offered } }));
      return offered;
    } catch (error) {
      if (error instanceof Conflict) return this.secret(name, offered);
      throw error;
    }
  }

  /** Deletes logs with their events, their pictures and, for a class, its groups. */
  remove(codes: string[]): Promise<void> {
    return this.run(async (prisma) => {
      await prisma.log.deleteMany({ where: { code: { in: codes } } });
      await this.database.scrub();
    });
  }

  /** Sessions and classes in which nothing has happened since a time. */
  async idleSince(time: number, limit: number): Promise<string[]> {
    const quiet = { events: { none: { at: { gte: time } } } };
    const where = { parentCode: null, createdAt: { lt: time }, ...quiet, groups: { every: quiet } };
    const logs = await this.run((prisma) => prisma.log.findMany({ where, take: limit }));
    return logs.map(({ code }) => code);
  }

  async classesActiveSince(time: number): Promise<string[]> {
    const where = { kind: 'class', events: { some: { at: { gte: time } } } };
    return (await this.run((prisma) => prisma.log.findMany({ where }))).map(({ code }) => code);
  }

  /** Refuses unless the database answers and takes writes, and does so promptly. */
  async ping(): Promise<void> {
    const answered = new AbortController();
    const impatience = setTimeout(PING_PATIENCE_MS, undefined, answered).then(() => {
      throw unavailable('not responding');
    });
    const check = this.run((prisma) => prisma.$queryRaw`SELECT 1`).then(() => this.proveWritable());
    await Promise.race([check, impatience]).finally(() => {
      answered.abort();
    });
  }

  /** Refuses unless a write has just succeeded. If there was none, it makes one that leaves nothing. */
  proveWritable(): Promise<void> {
    const recently = Date.now() - PROOF_LASTS_MS;
    if (!this.health.isFailing && this.health.wroteAt > recently) return Promise.resolve();
    if (!this.trial || this.trial.endedAt < recently) {
      const done = this.queued(() => this.writing(() => this.writeAndDelete()));
      const trial = { done: done.finally(() => (trial.endedAt = Date.now())), endedAt: Infinity };
      this.trial = trial;
    }
    return this.trial.done;
  }

  close(): Promise<void> {
    return this.queued(() => this.database.close());
  }

  /** SQLite has one connection: a call made during another's transaction would become part of it. */
  private queued<T>(job: () => Promise<T>): Promise<T> {
    const result = this.tail.then(job);
    this.tail = result.catch(() => undefined);
    return result;
  }

  private run<T>(job: (prisma: Database['prisma']) => Promise<T>): Promise<T> {
    const attempt = (): Promise<T> => this.patiently(() => job(this.database.prisma));
    return this.isShared ? attempt() : this.queued(attempt);
  }

  private async flush(): Promise<void> {
    // Messages that have already arrived join this commit. In a crowd it waits for a few more,
    // since a commit costs nearly the same for one answer as for ten.
    const wait = this.nextCommitAt - performance.now();
    await (wait > 1 ? setTimeout(wait) : setImmediate());
    const batch = this.waiting.splice(0, LARGEST_BATCH);
    this.nextCommitAt = batch.length > 1 ? performance.now() + CROWDED_GAP_MS : 0;
    if (this.waiting.length > 0) void this.queued(() => this.flush());
    const others = this.isShared ? await this.commitAppends(batch) : batch;
    if (others.length > 0) await this.commit(others);
  }

  /** Settles the writes that only add to a log, one for each log. Gives back the others. */
  private async commitAppends(batch: Waiting[]): Promise<Waiting[]> {
    const appends = new Map<string, Waiting>();
    const others: Waiting[] = [];
    for (const waiting of batch) {
      const code = appendedTo(waiting.write);
      if (code === undefined || appends.has(code)) others.push(waiting);
      else appends.set(code, waiting);
    }
    if (appends.size === 0) return others;
    try {
      const begunAt = Date.now();
      const lists = [...appends.values()].map(({ write }) => write.events);
      const won = await this.run((prisma) => append(prisma, lists));
      if (won.size > 0) this.health.wrote(begunAt);
      for (const [code, { resolve, reject }] of appends) {
        if (won.has(code)) resolve();
        else reject(new Conflict());
      }
    } catch (error) {
      // One of the logs has been deleted.
      if (error instanceof Conflict) return batch;
      for (const { reject } of appends.values()) reject(error);
    }
    return others;
  }

  private async commit(batch: Waiting[]): Promise<void> {
    try {
      await this.writing(() => this.insert(batch.map(({ write }) => write)));
      for (const { resolve } of batch) resolve();
    } catch (error) {
      if (error instanceof Conflict && batch.length > 1) {
        for (const waiting of batch) await this.commit([waiting]);
      } else for (const { reject } of batch) reject(error);
    }
  }

  private async writing(job: () => Promise<void>): Promise<void> {
    const begunAt = Date.now();
    await this.patiently(job);
    this.health.wrote(begunAt);
  }

  private writeAndDelete(): Promise<void> {
    const code = randomUUID();
    const write: Write = {
      logs: [{ code, kind: 'session', createdAt: 0 }],
      events: [{ code, seq: 1, at: 0, body: ' '.repeat(TRIAL_BYTES) }],
    };
    return this.insert([write], this.database.prisma.log.deleteMany({ where: { code } }));
  }

  private async insert(writes: Write[], ...afterwards: Statement[]): Promise<void> {
    const { prisma } = this.database;
    const events = writes.flatMap((write) => write.events);
    const logs = writes.flatMap((write) => write.logs ?? []);
    const pictures = writes.flatMap((write) => write.pictures ?? []);
    const statements = [
      ...this.inserts('Log', ['code', 'kind', 'parentCode', 'createdAt'], logs),
      ...this.inserts('Event', ['code', 'seq', 'at', 'body'], events),
      ...pictures.map((data) => prisma.picture.createMany({ data })),
      ...afterwards,
    ];
    await (statements.length === 1
      ? statements[0]
      : prisma.$transaction(statements, { timeout: 60_000 }));
  }

  /** `createMany` compiles a new query for every batch, which costs more than the insert itself. */
  private inserts<Row>(table: string, columns: (keyof Row & string)[], rows: Row[]): Statement[] {
    const names = columns.map((column) => `"${column}"`).join();
    return inBatches(rows, ROWS_IN_STATEMENT).map((batch) => {
      let parameter = 0;
      const placeholder = (): string => (this.isShared ? `$${++parameter}` : '?');
      const tuples = batch.map(() => `(${columns.map(placeholder).join()})`).join();
      const values = batch.flatMap((row) => columns.map((column) => row[column] ?? null));
      return this.database.prisma.$executeRawUnsafe(
        `INSERT INTO "${table}" (${names}) VALUES ${tuples}`,
        ...values,
      );
    });
  }

  /** Waits out a short lock, and turns every other failure into one that callers understand. */
  private async patiently<T>(job: () => Promise<T>, waits = BUSY_WAITS_MS): Promise<T> {
    try {
      return await this.health.during(job);
    } catch (error) {
      const failure = failureOf(error);
      if (failure === 'conflict') throw new Conflict();
      if (failure === 'busy' && waits.length > 0) {
        await setTimeout(waits[0]);
        return this.patiently(job, waits.slice(1));
      }
      this.health.failed();
      this.onFailure(error);
      throw unavailable(failure);
    }
  }
}
