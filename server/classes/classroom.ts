import { inBatches, item } from '#shared/lists.ts';
import { Refusal, isLasting } from '#shared/refusal.ts';
import type { LiveLog } from '../log/live-log.ts';
import { isEmpty, type Decision } from '../log/machine.ts';
import { groupCode } from '../log/tokens.ts';
import { Backlog, paced, rest } from '../pace.ts';
import type { SessionEvent } from '../sessions/events.ts';
import type { Session, Sessions } from '../sessions/sessions.ts';
import type { Store } from '../store/store.ts';
import { ClassClock } from './clock.ts';
import { dueInClass, dueInGroup, type Attendance } from './due.ts';
import type { ClassEvent } from './events.ts';
import { Presence } from './presence.ts';
import { roundsOf, type ClassState } from './state.ts';

export type ClassLog = LiveLog<ClassState, ClassEvent>;

export interface ClassroomWatcher {
  /** Absent for the instructor. */
  member?: number;
  changed: () => void;
  /** Asks a student's device for a sign of life. */
  ping?: () => void;
  closed: (reason: Refusal) => void;
}

const TICK_MS = 250;
const GROUPS_AT_ONCE = 4;
const PINGED_AT_ONCE = 20;

/** A class in memory, with the sessions of its present round. It keeps both moving. */
export class Classroom {
  readonly presence: Presence;
  /** The present round's. A damaged one is undefined. */
  sessions: (Session | undefined)[] = [];
  lastUsed = Date.now();
  isClosed = false;
  private loadedRound = 0;
  private readonly watchers = new Set<ClassroomWatcher>();
  private readonly untold = new Backlog((watcher: ClassroomWatcher) => {
    if (this.watchers.has(watcher)) watcher.changed();
  });
  private unwatchSessions: (() => void)[] = [];
  private readonly unwatchLog: () => void;
  private readonly timer: NodeJS.Timeout;
  private advancing?: Promise<void>;
  private readonly clock: ClassClock;

  constructor(
    readonly log: ClassLog,
    private readonly allSessions: Sessions,
    private readonly store: Store,
    absenceMs: number,
    private readonly onFailure: (error: unknown) => void,
  ) {
    this.presence = new Presence(absenceMs);
    this.clock = new ClassClock(log.state, this.presence, store, () => {
      this.pingSome();
    });
    this.timer = setInterval(() => {
      this.clock.tick((member) => !this.seatOf(member)?.session.state.outcome);
      void this.advance();
    }, TICK_MS).unref();
    this.unwatchLog = log.watch({
      changed: (events) => {
        const members = events.map((event) => ('member' in event ? event.member : undefined));
        this.notify(members.includes(undefined) ? undefined : members);
        void this.advance();
      },
      closed: (reason) => {
        for (const watcher of this.watchers) watcher.closed(reason);
        this.close();
      },
    });
  }

  get state(): ClassState {
    return this.log.state;
  }

  get isWatched(): boolean {
    return this.watchers.size > 0;
  }

  /** False between the start of a round and the loading of its sessions. */
  get isCurrent(): boolean {
    return this.loadedRound === this.state.rounds.length;
  }

  readonly isOnline = (member: number): boolean =>
    item(this.state.members, member).manner !== undefined || this.presence.isOnline(member);

  readonly isAway = (member: number): boolean =>
    !this.isOnline(member) &&
    this.presence.isAway(member, item(this.state.members, member).joinedAt, this.clock.absencesAt);

  /** Whether the next round would leave the member out, for being offline. */
  readonly sitsOut = (member: number): boolean =>
    this.isAway(member) || (this.state.setup.offline === 'skipped' && this.isStillOffline(member));

  /** The member's seat in the present round. */
  seatOf(member: number): { session: Session; seat: number } | undefined {
    const place = this.state.rounds[this.loadedRound - 1]?.places.get(member);
    if (!place) return undefined;
    const session = this.sessions[place.group];
    return session?.state.seats[place.seat]?.member === member
      ? { session, seat: place.seat }
      : undefined;
  }

  watch(watcher: ClassroomWatcher): () => void {
    this.watchers.add(watcher);
    const disconnect =
      watcher.member === undefined ? undefined : this.presence.connect(watcher.member);
    return () => {
      this.watchers.delete(watcher);
      disconnect?.();
      this.lastUsed = Date.now();
    };
  }

  /** Does all that is due. Whatever fails is still due at the next tick. */
  advance(): Promise<void> {
    this.advancing ??= this.takeSteps()
      .catch((error: unknown) => {
        if (!this.isClosed && !(error instanceof Refusal)) this.onFailure(error);
      })
      .finally(() => (this.advancing = undefined));
    return this.advancing;
  }

  close(): void {
    this.isClosed = true;
    clearInterval(this.timer);
    for (const unwatch of [...this.unwatchSessions, this.unwatchLog]) unwatch();
  }

  private async takeSteps(): Promise<void> {
    while (!this.isClosed) {
      if (!this.isCurrent) await this.loadRound();
      this.clock.noticeDowntime(this.sessions);
      await this.clock.storeOutage((decide) => this.log.command(decide));
      const moves: Promise<void>[] = [];
      for await (const group of paced(this.sessions.keys()))
        moves.push(this.advanceGroup(group).catch(() => undefined));
      await Promise.all(moves);
      const decide = (): Decision<ClassEvent> => {
        const states = this.sessions.map((session) =>
          session?.closure ? undefined : session?.state,
        );
        return this.isCurrent && !this.isClosed
          ? dueInClass(this.state, states, this.attendance())
          : [];
      };
      if (this.isCurrent && isEmpty(decide())) return;
      await this.log.command(decide);
    }
  }

  private async advanceGroup(index: number): Promise<void> {
    const session = this.sessions[index];
    if (!session || session.closure || session.state.outcome) return;
    const decide = (): SessionEvent[] => {
      const group = this.isCurrent ? this.state.rounds.at(-1)?.groups[index] : undefined;
      return group ? dueInGroup(this.state, group, session.state, this.attendance()) : [];
    };
    while (!this.isClosed && decide().length > 0) {
      // An answer may be held up by an outage of which this server has seen nothing yet.
      await this.store.proveWritable();
      // Another server may have paused the class or extended the deadline.
      await this.log.current();
      await session.command(decide);
      await session.settled();
    }
  }

  /** Gone before their last game was over. A phone that was locked after the result is not. */
  private isStillOffline(member: number): boolean {
    const { presence, clock, state } = this;
    const isOutage = !presence.isAnyoneOnline || clock.deadlinesAt === undefined;
    if (isOutage || this.isOnline(member)) return false;
    const place = this.seatOf(member);
    if (!place) return roundsOf(state, member).length > 0;
    const { seats, finishedAt = 0 } = place.session.state;
    const lastSeen = presence.lastSeen(member);
    // A restart forgets when anybody was seen, but the log still shows a stand-in.
    return lastSeen > 0 ? lastSeen < finishedAt : item(seats, place.seat).bot !== null;
  }

  private attendance(): Attendance {
    return {
      now: Date.now(),
      isOnline: this.isOnline,
      isAway: this.isAway,
      sitsOut: this.sitsOut,
      isAnyoneOnline: this.presence.isAnyoneOnline,
      deadlinesAt: this.clock.deadlinesAt,
    };
  }

  private pingSome(): void {
    for (const { ping } of this.watchers) {
      if (Math.random() * this.watchers.size < PINGED_AT_ONCE) ping?.();
    }
  }

  private async loadRound(): Promise<void> {
    const round = this.state.rounds.length;
    const { groups } = item(this.state.rounds, -1);
    const open = (code: string): Promise<Session | undefined> =>
      this.allSessions.open(code).catch((error: unknown) => {
        if (isLasting(error)) return undefined;
        throw error;
      });
    const codes = groups.map((_, index) => groupCode(this.state.code, round, index + 1));
    const sessions: (Session | undefined)[] = [];
    // SQLite answers within the event loop's turn, so groups loaded together would be one long task.
    const batches = inBatches(codes, this.store.isShared ? GROUPS_AT_ONCE : 1);
    await rest();
    for await (const some of paced(batches)) sessions.push(...(await Promise.all(some.map(open))));
    if (this.isClosed) return;
    for (const unwatch of this.unwatchSessions) unwatch();
    this.sessions = sessions;
    this.loadedRound = round;
    this.unwatchSessions = sessions.flatMap((session, index) => {
      const changed = (): void => {
        this.notify(item(groups, index).seats);
        if (session?.state.outcome) void this.advance();
      };
      return session?.watch({ changed, closed: () => undefined }) ?? [];
    });
    this.notify();
  }

  /** Without a list, every member is told. The instructor's monitor looks for itself. */
  private notify(members?: (number | null | undefined)[]): void {
    this.untold.add(
      [...this.watchers].filter(
        ({ member }) => !members || (member !== undefined && members.includes(member)),
      ),
    );
  }
}
