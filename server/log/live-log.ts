import { setImmediate } from 'node:timers/promises';
import type { Logger } from 'pino';
import { t } from '#shared/language/message.ts';
import { Refusal } from '#shared/refusal.ts';
import { SLICE_MS, paced, rest } from '../pace.ts';
import { Conflict, type EventRow, type LogRow, type Store, type Write } from '../store/store.ts';
import { isEmpty, rowsOf, type Decision, type Machine } from './machine.ts';

export interface Watcher<Event> {
  changed: (events: readonly Event[]) => void;
  closed: (reason: Refusal) => void;
}

export interface LogContext {
  store: Store;
  logger: Logger;
  /** Tells other servers that a log has changed. */
  announce: (code: string) => void;
  /** Hears of a log that has been loaded or changed, once its own due events are in. */
  onSettled?: (code: string) => void;
}

const RETRY_MS = 1000;
const JOBS_IN_ONE_REPORT = 4;

export function notFound(kind: LogRow['kind']): Refusal {
  return new Refusal('not_found', () =>
    kind === 'class'
      ? t('There is no class with this code. It may be mistyped, or deleted.')
      : t('There is no session with this code. It may be mistyped, or deleted.'),
  );
}

/** A log in memory. Its state changes only after the events are on disk. */
export class LiveLog<State, Event> {
  readonly code: string;
  readonly state: State;
  seq = 1;
  lastUsed = Date.now();
  /** Why the log can no longer be used. */
  closure?: Refusal;
  private readonly watchers = new Set<Watcher<Event>>();
  private unreported: Event[] = [];
  private tail: Promise<unknown> = Promise.resolve();
  private jobs = 0;
  private jobsSinceReport = 0;
  private retry?: NodeJS.Timeout;

  constructor(
    private readonly machine: Machine<State, Event>,
    private readonly context: LogContext,
    first: EventRow,
  ) {
    this.code = first.code;
    this.state = this.orDamaged(() => machine.begin(first.code, this.decode(first), first.at));
  }

  get isWatched(): boolean {
    return this.watchers.size > 0;
  }

  watch(watcher: Watcher<Event>): () => void {
    this.watchers.add(watcher);
    if (this.closure) watcher.closed(this.closure);
    return () => {
      this.watchers.delete(watcher);
      this.lastUsed = Date.now();
    };
  }

  /** Decides on the latest state, and resolves once the decision is on disk. */
  command(decide: (state: State) => Decision<Event> | Promise<Decision<Event>>): Promise<void> {
    return this.queued(async () => {
      for (;;) {
        let decision: Decision<Event>;
        try {
          decision = await decide(this.state);
        } catch (error) {
          // The refusal may rest on a state that another process has moved on from.
          if (await this.catchUp()) continue;
          throw error;
        }
        if (isEmpty(decision) && this.context.store.isShared && (await this.catchUp())) continue;
        if (isEmpty(decision) || (await this.commit(decision))) return;
      }
    });
  }

  /** Takes in what other processes wrote, and does whatever is due. */
  async refresh(): Promise<void> {
    await this.queued(() => this.catchUp());
    await this.settled();
  }

  async advance(): Promise<void> {
    await this.queued(() => Promise.resolve());
    await this.settled();
  }

  /** Waits until the state holds everything that has been acknowledged, here or on another server. */
  current(): Promise<void> {
    this.lastUsed = Date.now();
    return this.context.store.isShared ? this.refresh() : this.settled();
  }

  async settled(): Promise<void> {
    await this.tail;
  }

  /** Applies stored events. A long replay stops now and then, so that other logs are served. */
  async replay(rows: EventRow[]): Promise<void> {
    let sliceEnd = performance.now() + SLICE_MS;
    for (const row of rows) {
      this.orDamaged(() => {
        if (row.seq !== this.seq + 1) throw new Error(`Event ${this.seq + 1} is missing`);
        this.apply(this.decode(row), row.at);
      });
      if (performance.now() < sliceEnd) continue;
      await setImmediate();
      sliceEnd = performance.now() + SLICE_MS;
    }
  }

  close(reason: Refusal): void {
    if (this.closure) return;
    this.closure = reason;
    clearTimeout(this.retry);
    for (const watcher of this.watchers) watcher.closed(reason);
  }

  private queued<T>(job: () => Promise<T>): Promise<T> {
    this.lastUsed = Date.now();
    this.jobs++;
    const result = this.tail.then(() => {
      if (this.closure) throw this.closure;
      return job();
    });
    const follow = (): Promise<void> => this.followUp();
    this.tail = result.then(follow, follow);
    return result;
  }

  /** Watchers hear of a change only after this, so nobody sees a prompt that a bot then answers. */
  private async followUp(): Promise<void> {
    try {
      while (!this.closure) {
        const events = this.orDamaged(() => this.machine.due(this.state));
        if (events.length === 0) break;
        await this.commit(events);
      }
    } catch {
      // The store has logged why.
      clearTimeout(this.retry);
      this.retry = setTimeout(() => void this.advance().catch(() => undefined), RETRY_MS).unref();
    }
    // Answers that arrive together make one change of view, but a flood cannot put it off for long.
    if (--this.jobs === 0 || ++this.jobsSinceReport >= JOBS_IN_ONE_REPORT) this.report();
    this.context.onSettled?.(this.code);
  }

  private report(): void {
    const events = this.unreported;
    this.unreported = [];
    this.jobsSinceReport = 0;
    if (events.length === 0 || this.closure) return;
    for (const watcher of this.watchers) {
      try {
        watcher.changed(events);
      } catch (error) {
        this.context.logger.error({ err: error, code: this.code }, 'a watcher failed');
      }
    }
  }

  /** False if somebody else wrote first; the state then holds what they wrote. */
  private async commit(decision: Decision<Event>): Promise<boolean> {
    const events = Array.isArray(decision) ? decision : decision.events;
    const alongside: Write[] = [];
    if (!Array.isArray(decision)) {
      for await (const each of paced(decision.alongside)) alongside.push(each);
      await rest();
    }
    const at = Date.now();
    try {
      await this.context.store.write({
        events: [
          ...rowsOf(this.code, this.seq, at, events),
          ...alongside.flatMap((each) => each.events),
        ],
        logs: alongside.flatMap((each) => each.logs ?? []),
      });
    } catch (error) {
      if (error instanceof Conflict && (await this.catchUp())) return false;
      throw error;
    }
    this.orDamaged(() => {
      for (const event of events) this.apply(event, at);
    });
    this.context.announce(this.code);
    return true;
  }

  private async catchUp(): Promise<boolean> {
    const [known, ...rows] = await this.context.store.events(this.code, this.seq);
    if (!known) this.close(notFound(this.machine.kind));
    if (this.closure) throw this.closure;
    await this.replay(rows);
    return rows.length > 0;
  }

  private decode(row: EventRow): Event {
    return this.machine.event.parse(JSON.parse(row.body));
  }

  private apply(event: Event, at: number): void {
    this.machine.apply(this.state, event, at);
    this.seq++;
    if (this.isWatched) this.unreported.push(event);
  }

  /** A log that does not replay is shut, and takes nothing else down with it. */
  private orDamaged<T>(job: () => T): T {
    try {
      return job();
    } catch (error) {
      this.context.logger.error(
        { err: error, code: this.code, after: this.seq },
        'a log does not replay',
      );
      const damaged = new Refusal('damaged', () =>
        this.machine.kind === 'class'
          ? t(
              'The stored log of this class is damaged, so it cannot be opened. Tell whoever runs this server.',
            )
          : t(
              'The stored log of this session is damaged, so it cannot be opened. Tell whoever runs this server.',
            ),
      );
      this.close(damaged);
      throw damaged;
    }
  }
}
