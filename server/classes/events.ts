// The stored form of a class. Every later version must read these events as they stand.
import { z } from 'zod';
import { classSetup, treatment } from '#shared/wire/class.ts';
import { event } from '../log/machine.ts';

const member = z.int();

/** A seat holds a member, or null for a bot. */
const group = z.object({ treatment, seats: z.array(member.nullable()) });
export type Group = z.infer<typeof group>;

export const classEvent = z.discriminatedUnion('type', [
  event('created', { setup: classSetup, hostHash: z.string() }),
  event('joined', {
    member,
    name: z.string(),
    label: z.string().optional(),
    tokenHash: z.string(),
  }),
  event('quizzed', { member, passed: z.boolean() }),
  event('attended', { member, present: z.boolean() }),
  event('removed', { member }),
  event('rated', { member, round: z.int(), fairness: z.int() }),
  /** Someone who came back after the start gets a seat that a bot had. Both count from 0. */
  event('seated', { member, group: z.int(), seat: z.int() }),
  event('roundStarted', { groups: z.array(group) }),
  /** Bots answer whatever is left of the round, and then the next starts at once. */
  event('hurried', {}),
  event('roundEnded', {}),
  event('paused', {}),
  event('resumed', {}),
  event('extended', { seconds: z.int() }),
  /** No further round starts. */
  event('closed', {}),
]);
export type ClassEvent = z.infer<typeof classEvent>;
