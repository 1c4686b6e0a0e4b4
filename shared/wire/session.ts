import { z } from 'zod';
import { t } from '../language/message.ts';
import { LIMITS } from '../limits.ts';
import { GROUP_SIZES, MODES, MOST_PLAYERS, PROTOCOL_NAMES } from '../protocols/catalogue.ts';
import { REFUSAL_STATUS } from '../refusal.ts';
import type { Resource } from '../resource/kinds.ts';
import { numberText, personName, proportion, seatNumber, title, valuation } from './fields.ts';
import { houseRules, people, unitCount } from './household.ts';
import { worded } from './issues.ts';
import { resource } from './resource.ts';

export const players = z.literal(
  GROUP_SIZES,
  worded(() => t('must be from {least} to {most}', { least: GROUP_SIZES[0], most: MOST_PLAYERS })),
);
export const protocol = z.enum(PROTOCOL_NAMES);
export const mode = z.enum(MODES);
export const privacy = z.enum(['private', 'shared']);
export const answering = z.enum(['live', 'sketch']);
export type Answering = z.infer<typeof answering>;
export const crumb = proportion.default('1/200');

export const createSession = z.object({
  title,
  players: players.optional(),
  protocol: protocol.optional(),
  mode: mode.default('quick'),
  answers: privacy.default('private'),
  crumb,
  resource: resource.default({ kind: 'cake' }),
  rules: houseRules.optional().describe('House rules. Even {} asks for a plan.'),
  people: people.optional().describe('In seat order. A seat is then taken by name.'),
  answering: answering
    .optional()
    .describe('With sketch, the pages ask everyone to paint once in place of the questions'),
  picture: z
    .string()
    .max(
      Math.ceil(LIMITS.pictureBytes / 3) * 4,
      worded(() => t('must be at most {size} MB', { size: LIMITS.pictureBytes / 1e6 })),
    )
    .optional()
    .describe('A JPEG, PNG, WebP or GIF file in base64, drawn behind a length'),
});
export type CreateSession = z.infer<typeof createSession>;

export const correction = z
  .strictObject({
    title,
    resource,
    rules: houseRules,
    players,
    people: people.nullable(),
    answering,
  })
  .partial();
export type Correction = z.infer<typeof correction>;

export const joinKey = z
  .string()
  .regex(/^[\w-]{22,64}$/, 'must be 22 to 64 letters and digits, chosen at random')
  .optional()
  .describe('A random secret. A request repeated with the same key gets the same token.');

export const takeSeat = z.object({ name: personName, key: joinKey });

export const answerMessage = z.object({
  promptId: z.string().max(100),
  answers: z.array(numberText(LIMITS.answerLength)).max(2 * LIMITS.units),
});
export type AnswerMessage = z.infer<typeof answerMessage>;

export const sketch = z.object({
  valuation,
  use: z.enum(['suggest', 'answer', 'off']),
  shortest: unitCount.optional().describe('A longer shortest stay for this seat alone'),
});
export type Sketch = z.infer<typeof sketch>;

export const handOver = z.object({ to: z.enum(['link', 'bot']) });

export const proposal = z.object({
  stretches: z
    .array(
      z.object({
        seat: seatNumber,
        to: z
          .int()
          .min(1)
          .max(2 * LIMITS.units),
      }),
    )
    .min(1)
    .max(LIMITS.proposalStretches)
    .describe('From left to right: who holds each stretch, and after how many units it ends'),
});
export type Proposal = z.infer<typeof proposal>;

export const vote = z.object({ accept: z.boolean() });

export const created = z.object({ code: z.string(), hostToken: z.string() });
export type Created = z.infer<typeof created>;

export const invitation = z.object({
  kind: z.enum(['session', 'class']),
  open: z.boolean().describe('Whether one can still join. If not, nothing more is told.'),
  title: z.string().optional(),
  summary: z.string().optional(),
  resource: z.custom<Resource>().optional().describe('What is divided, as in a view'),
  freeSeats: z.int().optional(),
  answers: privacy.optional(),
  protocol: protocol.optional(),
  answering: answering.optional(),
  people: z
    .array(z.object({ name: z.string(), entitlement: z.string(), isTaken: z.boolean() }))
    .optional()
    .describe('In seat order, where the host has named them'),
  consent: z.string().optional(),
  needsLabel: z.boolean().optional(),
});
export type Invitation = z.infer<typeof invitation>;

export const identity = z.object({
  code: z.string(),
  title: z.string(),
  role: z.enum(['seat', 'host', 'spectator', 'member', 'instructor']),
  number: z.int().optional().describe('The seat, or the member'),
  name: z.string().optional(),
  status: z.enum(['lobby', 'playing', 'done']),
  yourTurn: z.boolean(),
});
export type Identity = z.infer<typeof identity>;

export const problem = z.object({
  error: z.object({
    code: z.enum(Object.keys(REFUSAL_STATUS)),
    message: z.string().describe('Always in English'),
    translation: z.string().optional().describe('The message in the language of Accept-Language'),
  }),
});
