// What the server sends over the socket. Types only, so that the play page loads no validator.
import type { LedgerText } from '../cake/ledger.ts';
import type { PieceText } from '../cake/piece.ts';
import type { QuestionText } from '../cake/question.ts';
import type { ValuationText } from '../cake/valuation.ts';
import type { HouseRules } from '../plans/rules.ts';
import type { Mode, ProtocolName } from '../protocols/catalogue.ts';
import type { Aim, Chapter } from '../protocols/step.ts';
import type { Choice, Subject } from '../protocols/table.ts';
import type { Problem } from '../refusal.ts';
import type { Resource } from '../resource/kinds.ts';
import type { ClassSetup, Treatment } from './class.ts';
import type { Notice } from './notice.ts';
import type { OfferView } from './offer.ts';
import type { AnswerMessage, Answering, Sketch } from './session.ts';

export type Status = 'lobby' | 'playing' | 'done';

/** `uncertified`: the protocol `plan` has found only a plan with envy, which all must accept. */
export type Outcome = 'certified' | 'uncertified' | 'ended';

export type Query =
  { kind: 'evaluate'; from: string; to: string } | { kind: 'cut'; from: string; value: string };

export interface ChoiceView extends Choice {
  /**
   * For each part, the worth that earlier answers put in it, to which its stretches in the questions
   * add. Absent if those answers are sealed.
   */
  settled?: string[];
}

/** A knife's position is null where a query asks for it, in the order of the queries. */
export type TaskView =
  | { kind: 'cut'; piece: PieceText; knives: (string | null)[]; aim?: Aim }
  | { kind: 'share'; about: Subject; parts: PieceText[]; choice?: ChoiceView }
  | {
      kind: 'trim';
      parts: PieceText[];
      trims: { part: number; like: number; at: string | null }[];
    };

export interface PromptView {
  id: string;
  queries: Query[];
  questions: QuestionText[];
  task: TaskView;
}

export interface SeatView {
  name: string;
  /** `filler`: the seat is a bot's. `stand-in`: a bot answers for the person named. */
  bot: 'filler' | 'stand-in' | null;
  /** What the seat is being waited for to do. */
  doing: TaskView['kind'] | null;
  /** Nobody has taken it yet. Its name is empty unless the host has named the people. */
  vacant?: boolean;
  /** On any scale. Absent unless the host has named the people. */
  entitlement?: string;
  /** Only where there are house rules: whether plans can go by a sketch, or a bot's values. */
  hasSketch?: boolean;
}

/** What only the holder of a seat sees. */
export interface OwnView {
  seat: number;
  /** The latest session that repeats this one. */
  next?: string;
  hasAnswered: boolean;
  /** Set if the seat has private answers that were given through an earlier link. */
  sealed?: true;
  sketch?: Sketch;
  /** By seat; null where it is not shown to this one. */
  induced?: (ValuationText | null)[];
  /** At the end. Absent from a private session if the seat is sealed. */
  ledger?: LedgerText;
  /** At the end: how many queries were answered automatically, and the most they covered. */
  automatic?: { queries: number; stake: string };
}

export interface SessionView {
  code: string;
  title: string;
  protocol: ProtocolName;
  mode: Mode;
  answers: 'private' | 'shared';
  resource: Resource;
  picture?: string;
  /** The session that this one repeats. */
  previous?: string;
  /** Whether the host can still change the dates and the people. */
  isSetUpOpen: boolean;
  rules?: HouseRules;
  answering?: Answering;
  players: number;
  seats: SeatView[];
  round: number;
  chapter: Chapter;
  shares: PieceText[];
  leftover: PieceText;
  /** Whether parts already handed out may yet change hands. */
  provisional: boolean;
  notices: Notice[];
  outcome: Outcome | null;
  /** Whether a plan for the present sketches and rules is being worked out. */
  planning?: boolean;
  offers?: OfferView[];
  /** The index of the offer that replaces the exact result. */
  agreed?: number;
  links?: { id: number; by: number | null }[];
  you?: OwnView;
}

export type ClassPhase = 'lobby' | 'round' | 'break' | 'finished';

export interface ClassSummary {
  code: string;
  title: string;
  phase: ClassPhase;
  round: number;
  rounds: number;
  paused: boolean;
  /** Set if the class is filled with simulated students. */
  rehearsal?: true;
  /** The round that is being played, or else the one that comes next. */
  briefing?: Briefing;
}

/** What students are told of a round. */
export interface Briefing extends Pick<ClassSetup, 'grouping' | 'roles' | 'ask' | 'payment'> {
  round: number;
  /** For a student with a seat in that round, only their own. */
  treatments: Treatment[];
  hasPoints: boolean;
  /** A student's own, once it is drawn. */
  role?: string;
}

/** Payoffs times 100, for display. The exports hold them exactly. */
export interface Points {
  rounds: { round: number; points: number }[];
  /** Absent if an earlier round's points are not at hand. */
  total?: number;
  /** Once the class is over: the round that the lot has drawn for payment. */
  drawn?: number;
}

export interface MemberView extends ClassSummary {
  name: string;
  hasLeft: boolean;
  /** Present until it is passed. */
  quiz?: { question: string; options: string[] }[];
  /** The round whose fairness is yet to be rated. */
  rate?: number;
  /** The next of the instructor's own questions that awaits a reply. */
  question?: { index: number; round?: number; text: string; options?: string[] };
  points?: Points;
  /** Milliseconds from the sending of this view until a bot answers. */
  timeLeft?: number;
}

export interface MonitorView extends ClassSummary {
  hasDeadline: boolean;
  /** How many fairness ratings have come in. */
  ratings: number;
  members: {
    id: number;
    name: string;
    label?: string;
    /** For a simulated student: how they play. */
    manner?: string;
    state: 'here' | 'offline' | 'away' | 'quiz' | 'removed';
  }[];
  groups: {
    code: string;
    /** The English name of `played`. */
    treatment: string;
    played: Treatment;
    state: 'playing' | 'done' | 'damaged';
    round: number;
    /** How much of the whole is handed out, from 0 to 1. */
    settled: number;
    seats: (SeatView & { member: number | null; waitingSince?: number })[];
  }[];
}

export interface View {
  /** Grows whenever the view changes. */
  version: number;
  status: Status;
  prompt: PromptView | null;
  session?: SessionView;
  member?: MemberView;
  monitor?: MonitorView;
}

export type Acknowledgement = { ok: true } | { ok: false; error: Problem };

export interface ServerEvents {
  view: (view: View) => void;
  /** The token no longer opens anything. The server disconnects next. */
  closed: (reason: { error: Problem }) => void;
}

export interface ClientEvents {
  answer: (message: AnswerMessage, acknowledge: (reply: Acknowledgement) => void) => void;
}
