import { t } from '#shared/language/message.ts';
import { inBatches, item } from '#shared/lists.ts';
import { Refusal } from '#shared/refusal.ts';
import { rest } from '../pace.ts';
import { Conflict, type EventRow, type Write } from '../store/store.ts';
import { LiveLog, notFound, type LogContext } from './live-log.ts';
import type { Machine } from './machine.ts';
import { newCode } from './tokens.ts';

export const IDLE_MS = 30_000;
const OVER_IDLE_MS = 2000;
const HEADS_AT_ONCE = 500;

/** The logs of one kind that are in memory. They load on demand and leave when idle. */
export class LogCache<State, Event> {
  private readonly logs = new Map<string, LiveLog<State, Event>>();
  private readonly loading = new Map<string, Promise<LiveLog<State, Event>>>();

  constructor(
    private readonly machine: Machine<State, Event>,
    private readonly context: LogContext,
    /** For stored logs whose rules depend on another log. */
    private readonly machineFor?: (code: string) => Promise<Machine<State, Event>> | undefined,
  ) {}

  get size(): number {
    return this.logs.size;
  }

  inMemory(code: string): LiveLog<State, Event> | undefined {
    const log = this.logs.get(code);
    return log?.closure ? undefined : log;
  }

  /** Stores a new log, of one event, under a fresh code. */
  async create(firstWrite: (code: string) => Write): Promise<string> {
    const code = newCode(this.machine.kind);
    const write = firstWrite(code);
    try {
      await this.context.store.write(write);
    } catch (error) {
      if (error instanceof Conflict) return this.create(firstWrite);
      throw error;
    }
    // Writing a large class and reading it back in one turn would keep everyone else waiting.
    if (this.machine.kind === 'class') await rest();
    if (!this.logs.has(code) && !this.loading.has(code)) {
      this.logs.set(code, new LiveLog(this.machine, this.context, item(write.events, 0)));
    }
    return code;
  }

  async open(code: string): Promise<LiveLog<State, Event>> {
    const log = this.inMemory(code);
    if (!log) return this.load(code);
    await log.current();
    return log;
  }

  /** The state of a log, without keeping it in memory. For exports, which read many. */
  async peek(code: string): Promise<State> {
    return (await (this.inMemory(code) ? this.open(code) : this.read(code))).state;
  }

  /** The first event alone, which can be read even if the rest no longer replays. */
  async beginning(code: string): Promise<State> {
    const [first] = await this.context.store.events(code, 1);
    if (!first) throw notFound(this.machine.kind);
    return (await this.begin(first)).state;
  }

  /** Closes a deleted log, and with a class's code, the sessions of its groups. */
  forget(code: string): void {
    for (const log of this.logs.values()) {
      if (log.code === code || log.code.startsWith(`${code}-`))
        log.close(notFound(this.machine.kind));
    }
  }

  sweep(now: number): void {
    for (const [code, log] of this.logs) {
      if (
        log.closure ||
        (!log.isWatched &&
          now - log.lastUsed > (this.machine.isOver(log.state) ? OVER_IDLE_MS : IDLE_MS))
      )
        this.logs.delete(code);
    }
  }

  /** Finds changes whose announcement was lost, as when a server dies just after a commit. */
  async poll(): Promise<void> {
    const watched = [...this.logs.values()].filter((log) => log.isWatched && !log.closure);
    for (const some of inBatches(watched, HEADS_AT_ONCE)) {
      const heads = await this.context.store.heads(some.map(({ code }) => code));
      const behind = some.filter(({ code, seq }) => (heads.get(code) ?? Infinity) > seq);
      await Promise.allSettled(behind.map((log) => log.refresh()));
    }
  }

  async drain(): Promise<void> {
    await Promise.allSettled(this.loading.values());
    await Promise.all([...this.logs.values()].map((log) => log.settled()));
    const reason = new Refusal('shutting_down', () =>
      t('The server is restarting. Try again in a moment.'),
    );
    for (const log of this.logs.values()) log.close(reason);
  }

  private load(code: string): Promise<LiveLog<State, Event>> {
    const loading =
      this.loading.get(code) ??
      this.read(code)
        .then(async (log) => {
          // A crash may have come between an answer and the moves that follow from it.
          await log.advance();
          this.logs.set(code, log);
          this.context.onSettled?.(code);
          return log;
        })
        .finally(() => this.loading.delete(code));
    this.loading.set(code, loading);
    return loading;
  }

  private async begin(first: EventRow): Promise<LiveLog<State, Event>> {
    return new LiveLog((await this.machineFor?.(first.code)) ?? this.machine, this.context, first);
  }

  private async read(code: string): Promise<LiveLog<State, Event>> {
    const [first, ...later] = this.machine.isCode(code)
      ? await this.context.store.events(code, 1)
      : [];
    if (!first) throw notFound(this.machine.kind);
    const log = await this.begin(first);
    await log.replay(later);
    return log;
  }
}
