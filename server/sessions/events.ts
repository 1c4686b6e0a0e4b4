// The stored form of a session. Every later version must read these events as they stand.
import { z } from 'zod';
import { READINGS } from '#shared/resource/kinds.ts';
import { event } from '../log/machine.ts';
import { houseRules, mode, piece, protocol, resource, valuation } from '../log/stored.ts';

const seat = z.int().min(0);
const statement = z.object({
  kind: z.enum(['evaluate', 'cut']),
  from: z.string(),
  to: z.string(),
  value: z.string(),
});
const sketch = z.object({
  valuation,
  use: z.enum(['suggest', 'answer', 'off']),
  shortest: z.int().optional(),
});

export const SESSION_FORMAT = 2;

export const sessionSettings = z.object({
  /** Absent from what the first release stored. */
  format: z.int().optional(),
  title: z.string(),
  protocol,
  protocolVersion: z.int(),
  mode,
  answers: z.enum(['private', 'shared']),
  crumb: z.string(),
  resource,
  picture: z.string().optional(),
  /** Absent in old logs, whose protocols take one number. */
  players: z.int().optional(),
  people: z.array(z.object({ name: z.string(), entitlement: z.string() })).optional(),
  rules: houseRules.optional(),
  answering: z.enum(['live', 'sketch']).optional(),
  /** The session that this one repeats. */
  previous: z.string().optional(),
  /** Set for a group of a class, whose log holds the tokens. */
  classCode: z.string().optional(),
  seeOthers: z.boolean().optional(),
  /** Whether what is no decision is filled in from the induced valuations. */
  fillsIn: z.boolean().optional(),
});
export type SessionSettings = z.infer<typeof sessionSettings>;

const tokenHash = z.string();

export const sessionEvent = z.discriminatedUnion('type', [
  event('created', { settings: sessionSettings, hostHash: tokenHash.optional() }),
  /** With neither a token nor a member, the seat is a bot's. */
  event('seated', {
    /** By default, the next. */
    seat: seat.optional(),
    name: z.string(),
    tokenHash: tokenHash.optional(),
    member: z.int().optional(),
    valuation: valuation.optional(),
    induced: z.boolean().optional(),
  }),
  event('started', { roles: z.array(seat) }),
  event('answered', {
    seat,
    prompt: z.int(),
    by: z.enum(['person', 'sketch', 'bot', 'auto', 'induced', 'simulated']),
    queries: z.array(statement),
  }),
  event('sketched', { seat, sketch }),
  event('relinked', { seat, tokenHash }),
  /** A bot holds the seat until it is taken back. With `revoke`, the seat's token stops working. */
  event('stoodIn', { seat, revoke: z.boolean().optional() }),
  event('missedDeadline', { seat }),
  event('tookBack', { seat }),
  /** A student takes over a seat that was a bot's. */
  event('occupied', { seat, name: z.string(), member: z.int() }),
  event('ended', {}),
  event('clocksRead', { reading: z.enum(READINGS) }),
  /** The share has gone into a calendar file. */
  event('exported', { seat, share: piece }),
  event('linked', { tokenHash, by: seat.nullable() }),
  event('unlinked', { id: z.int() }),
  event('offered', {
    kind: z.enum(['rounded', 'one-stretch', 'proposed']),
    by: seat.nullable(),
    shares: z.array(piece),
  }),
  /** The planner's proposal for one revision of the sketches and the rules. */
  event('planned', {
    revision: z.int(),
    shares: z.array(piece),
    isEnvyUnavoidable: z.boolean(),
    relaxation: z
      .object({
        rule: z.enum(['changeover', 'shortest', 'stretches']),
        rules: houseRules,
        isEnough: z.boolean(),
      })
      .optional(),
  }),
  event('ruled', { rules: houseRules }),
  /** For each new seat: the seat that its holder had, and what remains of their sketch. */
  event('revised', {
    settings: sessionSettings,
    seats: z.array(z.object({ was: seat.nullable(), sketch: sketch.optional() })),
  }),
  event('retitled', { title: z.string() }),
  event('renamed', { seat, name: z.string() }),
  event('freed', { seat }),
  /** A new session repeats this one, so many days later. */
  event('repeated', { code: z.string(), days: z.int() }),
  event('subscribed', {
    seat,
    subscription: z.object({
      endpoint: z.string(),
      keys: z.object({ p256dh: z.string(), auth: z.string() }),
      site: z.string(),
      /** English, if absent. */
      language: z.string().optional(),
    }),
  }),
  event('unsubscribed', { seat, endpoint: z.string() }),
  /** The seat needs no further push message on this topic. */
  event('told', { seat, topic: z.string() }),
  event('voted', { offer: z.int(), seat, accept: z.boolean() }),
]);
export type SessionEvent = z.infer<typeof sessionEvent>;
export type SessionEventOf<Type> = Extract<SessionEvent, { type: Type }>;
