import type { Exact } from '../cake/number.ts';
import type { Piece } from '../cake/piece.ts';
import { statementsOf, type Question, type Statement } from '../cake/question.ts';
import type { Mode, ProtocolName } from './catalogue.ts';
import { divideAndChoose } from './divide-and-choose.ts';
import { overall } from './overall.ts';
import { selfridgeConway } from './selfridge-conway.ts';
import { Table, type Ask, type Asking } from './table.ts';
import { threeAgents } from './three-agents.ts';

type Protocol = (table: Table, mode: Mode) => Asking;

/** A change to what a protocol asks gets a new version here. Stored sessions need the old ones. */
const VERSIONS: Record<ProtocolName, Record<number, Protocol>> = {
  'aziz-mackenzie-4': { 1: overall },
  'selfridge-conway': { 1: selfridgeConway },
  'aziz-mackenzie-3': { 1: threeAgents },
  'divide-and-choose': { 1: divideAndChoose },
};

export interface Rules {
  protocol: ProtocolName;
  protocolVersion: number;
  mode: Mode;
}

export interface Prompt extends Ask {
  /** Counts the prompts of a run from 1. */
  number: number;
}

/** A protocol paused on the prompts that it needs answered. */
export class Run {
  readonly table: Table;
  /** By seat. */
  readonly prompts = new Map<number, Prompt>();
  private readonly protocol: Asking;
  private promptCount = 0;

  constructor({ protocol, protocolVersion, mode }: Rules, roles: readonly number[]) {
    const start = VERSIONS[protocol][protocolVersion];
    if (!start) throw new Error(`This Evenhand has no version ${protocolVersion} of ${protocol}`);
    this.table = new Table(roles);
    this.table.tell({ type: 'draw', roles: [...roles] }, 'The order of cutting');
    this.protocol = start(this.table, mode);
    this.advance();
  }

  get allocation(): readonly Piece[] | undefined {
    return this.prompts.size === 0 ? this.table.shares : undefined;
  }

  /** Answers some or all questions of a seat's prompt. If it throws, nothing has changed. */
  answer(seat: number, questions: readonly Question[], answers: readonly Exact[]): Statement[] {
    const prompt = this.prompts.get(seat);
    if (!prompt || !questions.every((question) => prompt.questions.includes(question))) {
      throw new Error(`Seat ${seat} was not asked these questions`);
    }
    const statements = statementsOf(questions, answers);
    const ledger = this.table.ledger(seat);
    for (const { from, to, value } of statements) {
      ledger.add({ position: to, value: ledger.gapAt(from).left.value.add(value) });
    }
    this.table.queries += statements.length;

    const rest = prompt.questions.filter((question) => !questions.includes(question));
    if (rest.length > 0) this.prompts.set(seat, { ...prompt, questions: rest });
    else this.prompts.delete(seat);
    if (this.prompts.size === 0) this.advance();
    return statements;
  }

  private advance(): void {
    const next = this.protocol.next();
    if (next.done) {
      this.table.chapter = 'result';
      this.table.provisional = false;
      this.table.tell({ type: 'done' }, 'The certificate');
      return;
    }
    for (const ask of next.value) {
      this.prompts.set(ask.seat, { ...ask, number: ++this.promptCount });
    }
  }
}
