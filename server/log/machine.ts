import { z } from 'zod';
import type { EventRow, LogRow, Write } from '../store/store.ts';

/** The rules of one kind of log. State is these functions folded over the events. */
export interface Machine<State, Event> {
  kind: LogRow['kind'];
  isCode: (code: string) => boolean;
  event: z.ZodType<Event>;
  begin: (code: string, first: Event, at: number) => State;
  /** Reads no clock and no random source, and throws if the event does not fit. */
  apply: (state: State, event: Event, at: number) => void;
  isOver: (state: State) => boolean;
  /** What should happen next without anybody asking, such as a bot's move. */
  due: (state: State) => Event[];
}

/** The events that a command adds, and any new logs that are stored with them or not at all. */
export type Decision<Event> = Event[] | { events: Event[]; alongside: Iterable<Write> };

export function isEmpty(decision: Decision<unknown>): boolean {
  return Array.isArray(decision) && decision.length === 0;
}

export function rowsOf(code: string, afterSeq: number, at: number, events: unknown[]): EventRow[] {
  return events.map((event, index) => ({
    code,
    seq: afterSeq + index + 1,
    at,
    body: JSON.stringify(event),
  }));
}

export function newLog(log: Omit<LogRow, 'createdAt'>, events: unknown[]): Write {
  const createdAt = Date.now();
  return { logs: [{ ...log, createdAt }], events: rowsOf(log.code, 0, createdAt, events) };
}

export function event<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  shape: Shape,
): z.ZodObject<{ type: z.ZodLiteral<Type> } & Shape> {
  return z.object({ type: z.literal(type), ...shape });
}
