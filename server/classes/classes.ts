import { indices } from '#shared/lists.ts';
import { householdOf } from '#shared/plans/household.ts';
import { USUAL_PLAYERS, usualTreatment } from '#shared/protocols/catalogue.ts';
import type { ClassSetup, CreateClass } from '#shared/wire/class.ts';
import type { Created } from '#shared/wire/session.ts';
import type { LogContext } from '../log/live-log.ts';
import { newLog } from '../log/machine.ts';
import { IDLE_MS, LogCache } from '../log/log-cache.ts';
import { hashOf, newSecret, newSeed, tokenFor } from '../log/tokens.ts';
import type { Sessions } from '../sessions/sessions.ts';
import type { ClassEvent } from './events.ts';
import { classMachine } from './machine.ts';
import { Classroom } from './classroom.ts';
import { simulatedArrivals } from './simulated.ts';
import { isOnTheClock, phaseOf, type ClassState } from './state.ts';

/** How long a class with a clock running stays in memory with nobody connected: past the longest deadline. */
export const UNATTENDED_MS = 26 * 3_600_000;

export class Classes {
  readonly logs: LogCache<ClassState, ClassEvent>;
  readonly rooms = new Map<string, Classroom>();

  constructor(
    private readonly context: LogContext,
    private readonly sessions: Sessions,
    private readonly absenceMs: number,
  ) {
    this.logs = new LogCache(classMachine, context);
  }

  async create({
    groupSize = USUAL_PLAYERS,
    rounds = 1,
    plan,
    seed = newSeed(),
    ...options
  }: CreateClass): Promise<Created> {
    const treatment = usualTreatment(groupSize);
    const setup: ClassSetup = {
      ...options,
      seed,
      plan: plan ?? indices(rounds).map(() => [treatment]),
    };
    for (const each of setup.plan.flat()) householdOf({ ...each, resource: setup.resource });
    const key = newSecret();
    const code = await this.logs.create((code) => {
      const created: ClassEvent = { type: 'created', setup, hostHash: hashOf(tokenFor(code, key)) };
      return newLog({ code, kind: 'class' }, [created]);
    });
    if (setup.rehearsal) await (await this.logs.open(code)).command(simulatedArrivals);
    return { code, hostToken: tokenFor(code, key) };
  }

  async open(code: string): Promise<Classroom> {
    const log = await this.logs.open(code);
    if (log.closure) throw log.closure;
    let room = this.rooms.get(code);
    if (!room || room.isClosed) {
      room = new Classroom(log, this.sessions, this.context.store, this.absenceMs, (error) => {
        this.context.logger.error({ err: error, code }, 'a class could not be moved on');
      });
      this.rooms.set(code, room);
    }
    room.lastUsed = Date.now();
    if (!room.isCurrent) await room.advance();
    return room;
  }

  /** It stands in the first event, so a class whose log is damaged further on still has one. */
  async setupOf(code: string): Promise<ClassSetup> {
    return (this.logs.inMemory(code)?.state ?? (await this.logs.beginning(code))).setup;
  }

  sweep(now: number): void {
    for (const [code, room] of this.rooms) {
      // It outstays the grace for absence, so as to remember who has been away.
      const usual = phaseOf(room.state) === 'finished' ? IDLE_MS : 2 * this.absenceMs + IDLE_MS;
      const patience = isOnTheClock(room.state) ? UNATTENDED_MS : usual;
      if (!room.isWatched && now - room.lastUsed > patience) room.close();
      if (room.isClosed) this.rooms.delete(code);
    }
    this.logs.sweep(now);
  }

  async drain(): Promise<void> {
    for (const room of this.rooms.values()) room.close();
    await this.logs.drain();
  }
}
