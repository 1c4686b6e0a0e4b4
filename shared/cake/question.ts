import { t } from '../language/message.ts';
import { figure } from '../language/numbers.ts';
import { item } from '../lists.ts';
import { Refusal } from '../refusal.ts';
import { clipped } from '../words.ts';
import type { Point } from './ledger.ts';
import {
  ZERO,
  between,
  decimal,
  leadingZeros,
  readNumber,
  writeNumber,
  type Exact,
} from './number.ts';
import type { Valuation } from './valuation.ts';

export const QUERY_KINDS = ['evaluate', 'cut'] as const;
export type QueryKind = (typeof QUERY_KINDS)[number];

/**
 * The queries that fall in one gap of a ledger. Each Cut starts at the start of the gap, and each
 * Evaluate where the one before it ends. Questions about different gaps never constrain each other.
 */
export interface Question {
  kind: QueryKind;
  from: Exact;
  to: Exact;
  worth: Exact;
  /** Ascending. For Evaluate, positions. For Cut, values counted from the start of the gap. */
  targets: Exact[];
}

export interface QuestionText {
  kind: QueryKind;
  from: string;
  to: string;
  worth: string;
  targets: string[];
}

export function writeQuestion({ kind, from, to, worth, targets }: Question): QuestionText {
  return {
    kind,
    from: writeNumber(from),
    to: writeNumber(to),
    worth: writeNumber(worth),
    targets: targets.map(writeNumber),
  };
}

export function readQuestion({ kind, from, to, worth, targets }: QuestionText): Question {
  return {
    kind,
    from: readNumber(from),
    to: readNumber(to),
    worth: readNumber(worth),
    targets: targets.map(readNumber),
  };
}

/** What an answered query says: the interval is worth the value. */
export interface Statement {
  kind: QueryKind;
  from: Exact;
  to: Exact;
  value: Exact;
}

export function countQueries(questions: readonly Question[]): number {
  return questions.reduce((count, { targets }) => count + targets.length, 0);
}

/** Checks one answer for each query against its allowed range, and says what the answers state. */
export function statementsOf(
  questions: readonly Question[],
  answers: readonly Exact[],
): Statement[] {
  const expected = countQueries(questions);
  if (answers.length !== expected) {
    throw new Refusal('wrong_count', () =>
      t('This prompt takes one number for each query: {expected}, not {given}.', {
        expected,
        given: answers.length,
      }),
    );
  }
  const statements: Statement[] = [];
  for (const question of questions) {
    let reached: Point = { position: question.from, value: ZERO };
    for (const target of question.targets) {
      const answer = item(answers, statements.length);
      checkRange(question, reached, answer, statements.length + 1);
      const isCut = question.kind === 'cut';
      const next = isCut
        ? { position: answer, value: target }
        : { position: target, value: reached.value.add(answer) };
      statements.push({
        kind: question.kind,
        from: isCut ? question.from : reached.position,
        to: next.position,
        value: isCut ? target : answer,
      });
      reached = next;
    }
  }
  return statements;
}

function checkRange(question: Question, reached: Point, answer: Exact, number: number): void {
  if (question.kind === 'cut') {
    if (answer.gt(reached.position) && answer.lt(question.to)) return;
    throw new Refusal('out_of_range', () =>
      t('Answer {number} is {answer}, but the cut must lie strictly between {from} and {to}.', {
        number,
        answer: shown(answer),
        from: shown(reached.position),
        to: shown(question.to),
      }),
    );
  }
  const available = question.worth.sub(reached.value);
  if (answer.lt(ZERO) || answer.gt(available)) {
    throw new Refusal('out_of_range', () =>
      t('Answer {number} is {answer}, but the value must be from 0 to {most}.', {
        number,
        answer: shown(answer),
        most: shown(available),
      }),
    );
  }
}

function shown(x: Exact): string {
  const exact = writeNumber(x);
  if (exact.length <= 250) return exact;
  return t('about {number}', { number: clipped(figure(decimal(x, leadingZeros(x) + 20)), 250) });
}

/**
 * The answers of someone whose worth is spread within each gap as it is in `valuation`.
 * They always fit the ledger, and they are the true answers if the earlier ones were.
 */
export function answersFrom(valuation: Valuation, questions: readonly Question[]): Exact[] {
  return questions.flatMap(({ kind, from, to, worth, targets }) => {
    const shape = valuation.orEvenOn(from, to);
    const start = shape.valueAt(from);
    const end = shape.valueAt(to);
    if (kind === 'cut') {
      return targets.map((target) => shape.positionOf(between(start, end, target.div(worth))));
    }
    const rescale = worth.div(end.sub(start));
    const values = targets.map((target) => shape.valueAt(target));
    return values.map((value, index) => value.sub(values[index - 1] ?? start).mul(rescale));
  });
}
