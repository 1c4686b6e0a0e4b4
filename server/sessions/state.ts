import { ONE, readNumber, type Exact } from '#shared/cake/number.ts';
import type { Interval, PieceText } from '#shared/cake/piece.ts';
import type { Valuation, ValuationText } from '#shared/cake/valuation.ts';
import { indices, item } from '#shared/lists.ts';
import type { Layout } from '#shared/plans/rules.ts';
import { groupSizeOf } from '#shared/protocols/catalogue.ts';
import type { Run } from '#shared/protocols/run.ts';
import type { SeatAnswer } from '#shared/record/certificate.ts';
import type { Source, StatementText } from '#shared/record/schema.ts';
import type { Words } from '#shared/refusal.ts';
import type { Notice } from '#shared/wire/notice.ts';
import type { OfferView } from '#shared/wire/offer.ts';
import type { Scale } from '#shared/resource/scale.ts';
import type { Sketch } from '#shared/wire/session.ts';
import type { Outcome, Status } from '#shared/wire/view.ts';
import type { Subscription } from '../push/sender.ts';
import type { SessionSettings } from './events.ts';

export interface Seat {
  name: string;
  /** Kept for a person whom the host has named, or else freed and without a name. */
  vacant?: boolean;
  bot: 'filler' | 'stand-in' | null;
  tokenHash?: string;
  member?: number;
  /** What a bot answers by: its own valuation, or the induced one. */
  valuation: Valuation;
  induced?: ValuationText;
  sketch?: Sketch & { shape: Valuation };
  /** The last sketch. Once there is a result it outlasts a new link, so that the plan stays. */
  taste?: Taste;
  sketchSaves: number;
  /** The browsers to notify, how many there have ever been, and what they have been told. */
  subscriptions: Subscription[];
  subscribings: number;
  /** How often a subscribed browser has changed its language. */
  languageSwitches: number;
  told: Set<string>;
  /** The sketches since the protocol ended that have called for a new plan. */
  repaints: number;
  /** How many of the seat's queries were answered in private through an earlier link. */
  sealed: number;
  /** Deadlines missed in a row. */
  missed: number;
  /** The stretches about which questions were answered automatically. */
  automatic: Interval[];
}

export interface Answer extends SeatAnswer {
  text: StatementText;
  prompt: number;
  by: Source;
  askedAt: number;
  at: number;
}

/** What a seat's plans go by. A seat without one is judged by its answers to the protocol. */
export interface Taste {
  by: 'sketch' | 'bot';
  shape: Valuation;
  shortest?: number;
}

/** The rules and the tastes of one moment. */
export interface Basis {
  revision: number;
  layout: Layout;
  tastes: (Taste | undefined)[];
}

export interface Offered extends Omit<OfferView, 'certified' | 'bends'> {
  /** What it is judged by, where there are house rules. */
  basis?: Basis;
}

export interface SessionState {
  code: string;
  settings: SessionSettings;
  scale: Scale;
  /** Present where there are house rules, and so a plan. */
  layout?: Layout;
  entitlements: Exact[];
  /** Counts the changes to what a plan goes by. */
  revision: number;
  hostHash?: string;
  seats: Seat[];
  run?: Run;
  /** Asked by runs that a correction undid. Their ids are never used again. */
  earlierPrompts: number;
  answers: Answer[];
  /** When the prompts that are open now went out. */
  askedAt: number;
  createdAt: number;
  startedAt?: number;
  finishedAt?: number;
  outcome: Outcome | null;
  notices: Notice[];
  /** The hashes of tokens that once worked, and what to tell whoever still uses one. */
  revoked: Map<string, Words>;
  links: { tokenHash: string; by: number | null }[];
  offers: Offered[];
  /** The plan that became the result, if the protocol's own answers do not certify it. */
  settledBy?: number;
  agreed?: number;
  /** The sessions that repeat this one. */
  sequels: { code: string; days: number }[];
  /** The offers that have stood at some time. */
  everAgreed: Set<number>;
  exported: { seat: number; share: PieceText }[];
}

export function seatOf(state: SessionState, seat: number): Seat {
  return item(state.seats, seat);
}

export function answersOf({ answers }: SessionState, seat: number): Answer[] {
  return answers.filter((answer) => answer.seat === seat);
}

export function playersOf({ settings }: SessionState): number {
  return groupSizeOf(settings);
}

export function entitlementsOf(settings: SessionSettings): Exact[] {
  return indices(groupSizeOf(settings)).map((seat) => {
    const entitlement = settings.people?.[seat]?.entitlement;
    return entitlement ? readNumber(entitlement) : ONE;
  });
}

/** Sketches and bots can answer again, so only a person's answer or the end fixes the set-up. */
export function isSetUpOpen({ outcome, run, answers }: SessionState): boolean {
  return !outcome && !run?.isOver && answers.every(({ by }) => by !== 'person');
}

export function freeSeats(state: SessionState): number[] {
  return indices(playersOf(state)).filter((seat) => !state.seats[seat] || state.seats[seat].vacant);
}

/** Whether it has got as far as a result or a plan, so that there is something to agree on. */
export function isDivided({ outcome }: SessionState): boolean {
  return outcome === 'certified' || outcome === 'uncertified';
}

export function statusOf({ run, outcome }: SessionState): Status {
  if (outcome) return 'done';
  return run ? 'playing' : 'lobby';
}

export function promptId({ code, earlierPrompts }: SessionState, prompt: number): string {
  return `${code}:${earlierPrompts + prompt}`;
}
