// A half-made answer: the numbers that the controls edit, always inside what the prompt allows.
import {
  ZERO,
  fitsAnswer,
  ratio,
  simplestBetween,
  smaller,
  sum,
  type Exact,
} from '#shared/cake/number.ts';
import type { Interval } from '#shared/cake/piece.ts';
import { answersFrom, type Question } from '#shared/cake/question.ts';
import { Valuation } from '#shared/cake/valuation.ts';
import { indices, item } from '#shared/lists.ts';
import type { Scale } from '#shared/resource/scale.ts';
import { tidied, type MovableKnife } from '../cake/knife-moves.ts';

export interface Draft {
  questions: Question[];
  /** One for each query. */
  answers: Exact[];
  change: (answers: Exact[]) => void;
}

/** Each question with its own answers, and the index of its first. */
export function byQuestion({
  questions,
  answers,
}: Omit<Draft, 'change'>): { question: Question; first: number; own: Exact[] }[] {
  let next = 0;
  return questions.map((question) => {
    const first = next;
    next += question.targets.length;
    return { question, first, own: answers.slice(first, next) };
  });
}

/** One knife for each Cut query. */
export function knivesOf(draft: Draft, labelOf: (query: number) => string): MovableKnife[] {
  return byQuestion(draft).flatMap(({ question: { from, to }, first, own }) =>
    own.map((position, at) => ({
      label: labelOf(first + at),
      position,
      gap: [from, to] as const,
      range: [own[at - 1] ?? from, own[at + 1] ?? to] as const,
      move: (moved: Exact) => {
        draft.change(draft.answers.with(first + at, moved));
      },
    })),
  );
}

/** Where the controls stand before they are touched: as if only size counted, on whole units. */
export function startingAnswers(scale: Scale, questions: Question[]): Exact[] {
  return questions.flatMap((question) => {
    const even = answersFrom(Valuation.EVEN, [question]);
    if (question.kind === 'evaluate') return even;
    const gap = [question.from, question.to] as const;
    const tidy = even.map((position) => tidied(scale, { gap, range: gap }, position) ?? position);
    return tidy.every((position, at) => tidy[at - 1]?.lt(position) ?? true) ? tidy : even;
  });
}

/** The stretches among which an Evaluate question shares its worth out. */
export function stretchesOf({ from, to, targets }: Question): Interval[] {
  return [...targets, to].map((end, at) => [targets[at - 1] ?? from, end]);
}

/** Each stretch's share of the question's worth. The last one is implied by the answers. */
export function sharesOf({ worth }: Question, answers: Exact[]): Exact[] {
  return [...answers, worth.sub(sum(answers))].map((value) => value.div(worth));
}

/**
 * Sets one share and keeps the total. The difference is spread over the shares that have not been
 * set yet, and only then taken from those set longest ago, so typing 40, 30, 20 gives just that.
 */
export function withShare(
  shares: Exact[],
  index: number,
  wanted: Exact,
  setBefore: number[],
): Exact[] {
  const result = shares.with(index, wanted);
  const untouched = indices(shares.length).filter((at) => at !== index && !setBefore.includes(at));
  const groups = [untouched, ...setBefore.filter((at) => at !== index).map((at) => [at])];
  let owed = item(shares, index).sub(wanted);
  for (const group of groups.filter((each) => each.length > 0)) {
    const held = sum(group.map((at) => item(result, at)));
    const total = held.add(owed).lt(ZERO) ? ZERO : held.add(owed);
    owed = owed.sub(total.sub(held));
    let rest = total;
    for (const at of group) {
      const part = held.equals(ZERO) ? ratio(1, group.length) : item(result, at).div(held);
      const share = at === group.at(-1) ? rest : smaller(rest, total.mul(part).round(3));
      result[at] = share;
      rest = rest.sub(share);
    }
    if (owed.equals(ZERO)) break;
  }
  return result;
}

/** The answers, with any that is too long to send moved by less than anyone could see. */
export function shortened(draft: Omit<Draft, 'change'>): Exact[] {
  return byQuestion(draft).flatMap(({ question: { kind, from }, own }) =>
    own.map((answer, at) => {
      if (fitsAnswer(answer)) return answer;
      const slack = kind === 'cut' ? answer.sub(own[at - 1] ?? from) : answer;
      const tries = [10n ** 9n, 1000n, 2n].map((fineness) =>
        simplestBetween(answer.sub(slack.div(fineness)), answer),
      );
      // Only a value too small to write gets past all three: the server asks for no such cut.
      return tries.find(fitsAnswer) ?? ZERO;
    }),
  );
}
