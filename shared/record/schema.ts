import { z } from 'zod';
import { ONE, tryNumber } from '../cake/number.ts';
import { QUERY_KINDS } from '../cake/question.ts';
import { t } from '../language/message.ts';
import { LIMITS } from '../limits.ts';
import { RULE_NAMES } from '../plans/rules.ts';
import { MOST_PLAYERS } from '../protocols/catalogue.ts';
import { CHAPTERS, PURPOSES, WITHDRAWALS } from '../protocols/step.ts';
import { numberText, positive, valuation } from '../wire/fields.ts';
import { houseRules } from '../wire/household.ts';
import { NOTICE_KINDS } from '../wire/notice.ts';
import { OFFER_KINDS } from '../wire/offer.ts';
import { resource } from '../wire/resource.ts';
import { mode, privacy } from '../wire/session.ts';

export const RECORD_FORMAT = 'evenhand-record';
export const RECORD_VERSION = 2;

/** A fault that aborts ends the reading of its list, so that a million of them cost no more than one. */
const abort = true;

const number = numberText(LIMITS.recordNumberLength).meta({ id: 'Number' });
const time = z.iso.datetime({ abort }).meta({ id: 'Time' });
const count = z.int().min(0, { abort });
const seat = count.max(MOST_PLAYERS - 1, { abort });
const text = z.string().max(200, { abort });
const seats = z.array(seat).max(MOST_PLAYERS, { abort });
const piece = z
  .array(z.tuple([number, number]))
  .max(LIMITS.recordIntervals)
  .meta({ id: 'Piece' });
const place = number.refine((each) => !each.startsWith('-') && tryNumber(each)?.lte(ONE), {
  error: t('must be from 0 to 1'),
  abort,
});
/** The allocation is left to the verifier, which says more. These are only drawn. */
const drawn = z
  .array(z.tuple([place, place]))
  .max(LIMITS.recordIntervals)
  .meta({ id: 'DrawnPiece' });
const pieces = z.array(drawn).max(MOST_PLAYERS, { abort });

const induced = z
  .array(z.object({ to: number, worth: number }))
  .max(2 * LIMITS.tableRows, { abort })
  .pipe(valuation);

const source = z.enum(['person', 'sketch', 'bot', 'auto', 'induced', 'simulated']);
export type Source = z.infer<typeof source>;

const statement = z.object({
  kind: z.enum(QUERY_KINDS),
  from: number,
  to: number,
  value: number,
});
export type StatementText = z.infer<typeof statement>;

const query = z.object({
  seat,
  ...statement.shape,
  by: source,
  n: count.optional().describe("Its place among all the session's queries, from 1"),
  askedAt: time.optional(),
  at: time.optional(),
});
export type RecordedQuery = z.infer<typeof query>;
const queries = z.array(query).max(LIMITS.recordQueries).meta({ id: 'Queries' });

const part = z
  .int()
  .min(0)
  .max(MOST_PLAYERS - 1);
const parts = z.array(part).max(MOST_PLAYERS);
const headcount = z.int().min(1).max(MOST_PLAYERS);
const deal = { parts: pieces, holders: seats, places: parts.optional() };
const context = z.object({
  chapter: z.enum(CHAPTERS),
  source: text,
  round: count,
  queries: count.describe('How many queries had been answered'),
  shares: pieces,
  leftover: drawn,
});

const step = z.discriminatedUnion('type', [
  context.extend({ type: z.literal('draw'), roles: seats }),
  context.extend({ type: z.literal('cut'), cutter: seat, parts: pieces }),
  context.extend({ type: z.literal('value'), seats, parts: pieces }),
  context.extend({
    type: z.literal('mark'),
    parts: pieces,
    marks: z.array(z.object({ seat, part, at: place })).max(6),
  }),
  context.extend({ type: z.literal('deal'), ...deal }),
  context.extend({
    type: z.literal('bonuses'),
    cutter: seat,
    holder: seat,
    deals: z.array(z.object(deal)).max(4),
    chosen: count,
  }),
  context.extend({ type: z.literal('swap'), before: seats, ...deal }),
  context.extend({ type: z.literal('line'), seats }),
  context.extend({
    type: z.literal('blocks'),
    blocks: count,
    entitlements: z.array(positive).max(MOST_PLAYERS),
  }),
  context.extend({
    type: z.literal('bids'),
    piece: drawn,
    aim: z.object({ purpose: z.enum(PURPOSES), share: headcount, among: headcount }),
    marks: z.array(z.object({ seat, at: place })).max(MOST_PLAYERS),
  }),
  context.extend({ type: z.literal('pass'), seat, parts: pieces }),
  context.extend({ type: z.literal('split'), parts: pieces, groups: z.array(seats).max(2) }),
  context.extend({
    type: z.literal('accept'),
    seats,
    parts: pieces,
    accepted: z.array(parts).max(MOST_PLAYERS),
  }),
  context.extend({ type: z.literal('reopen'), holder: seat, newcomer: seat }),
  context.extend({
    type: z.literal('withdraw'),
    seat,
    reason: z.enum(WITHDRAWALS),
    parts: pieces,
    part: part.optional(),
  }),
  context.extend({
    type: z.literal('gains'),
    holder: seat,
    rival: seat,
    deals: z.array(z.object(deal)).max(2),
    chosen: count,
  }),
  context.extend({ type: z.literal('done') }),
]);
export type StepText = z.infer<typeof step>;

const offer = z.object({
  kind: z.enum(OFFER_KINDS),
  by: seat.nullable(),
  shares: pieces,
  votes: z.array(z.boolean().nullable()).max(MOST_PLAYERS),
  certified: z.boolean().optional(),
  queries: queries
    .optional()
    .describe("On fresh ledgers. A seat with none is judged by the record's own."),
  rules: houseRules.optional().describe('The house rules by which it was judged'),
  bends: z.array(z.enum(RULE_NAMES)).max(RULE_NAMES.length).optional(),
});
export type RecordedOffer = z.infer<typeof offer>;

const notice = z.object({
  kind: z.enum(NOTICE_KINDS),
  seat: seat.optional(),
  was: text.optional(),
  at: time,
});

export const record = z.object({
  format: z.literal(RECORD_FORMAT),
  version: z.literal([1, RECORD_VERSION]),
  protocol: text,
  seats: z
    .array(
      z.object({
        name: text,
        bot: z.boolean().optional(),
        entitlement: positive.optional(),
        induced: induced.optional().describe('The valuation that a class gave the seat'),
      }),
    )
    .max(MOST_PLAYERS),
  queries: queries.describe('In the order answered'),
  allocation: z
    .array(piece)
    .max(20)
    .nullable()
    .describe("The protocol's exact result; null until there is one"),
  withheld: z.object({ seats }).optional().describe('Whose private answers this copy leaves out'),
  answerCounts: z
    .array(count)
    .max(MOST_PLAYERS)
    .optional()
    .describe('How many answers of each seat this copy was written with'),
  title: text.optional(),
  protocolVersion: count.optional(),
  mode: mode.optional(),
  answers: privacy.optional(),
  crumb: number.optional(),
  resource: resource.optional(),
  rules: houseRules.optional(),
  wholeSegments: z
    .boolean()
    .optional()
    .describe('Whether the house rules count whole segments, as in a plan for a table'),
  roles: seats.optional().describe('The seats in the order drawn'),
  createdAt: time.optional(),
  startedAt: time.optional(),
  finishedAt: time.optional(),
  steps: z
    .array(step)
    .max(500)
    .optional()
    .describe('What everybody saw: cuts, marks, who took what'),
  offers: z.array(offer).max(LIMITS.offers).optional(),
  settledBy: count
    .optional()
    .describe("The plan that is the allocation, where its answers are newer than the record's own"),
  agreed: count
    .optional()
    .describe('The index of the offer that all accepted in place of the allocation'),
  notices: z.array(notice).max(LIMITS.sessionEvents).optional(),
});
export type SessionRecord = z.infer<typeof record>;

export function recordJsonSchema(): object {
  return { ...z.toJSONSchema(record, { io: 'input' }), title: 'Evenhand record, versions 1 and 2' };
}
