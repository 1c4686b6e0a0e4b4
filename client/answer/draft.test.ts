import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  ONE,
  ZERO,
  fitsAnswer,
  ratio,
  readNumber as n,
  sum,
  writeNumber,
} from '#shared/cake/number.ts';
import { statementsOf } from '#shared/cake/question.ts';
import { scaleOf } from '#shared/resource/resource.ts';
import { isInside, pointedAt, stepped } from '../cake/knife-moves.ts';
import { Lens } from '../cake/lens.ts';
import { shortened, withShare } from './draft.ts';

function typed(moves) {
  let [shares, before] = [['1/7', '2/7', '3/7', '1/7'].map(n), []];
  for (const [index, figure] of moves) {
    shares = withShare(shares, index, ratio(figure, 100), before);
    before = [...before.filter((at) => at !== index), index];
  }
  return shares;
}

test('typing 40, 30 and 20 gives just that', () => {
  expect(
    typed([
      [0, 40],
      [1, 30],
      [2, 20],
    ]).map(writeNumber),
  ).toEqual(['2/5', '3/10', '1/5', '1/10']);
});

test('shares always add up, and none is negative', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(3), fc.nat(100))), (moves) => {
      const shares = typed(moves);
      return sum(shares).equals(ONE) && shares.every((share) => share.gte(ZERO));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('no gesture takes a knife out of its range, however thin', () => {
  const scale = scaleOf({ kind: 'dates', first: '2027-06-01', last: '2027-08-31', blocked: [] });
  fc.assert(
    fc.property(
      fc.nat(30),
      fc.double({ min: -1, max: 2, noNaN: true }),
      fc.constantFrom(-10_000, -1, 1, 10, 10_000),
      fc.boolean(),
      (thinness, across, steps, isFine) => {
        const range = [n('1/3'), n('1/3').add(ratio(1n, 2n * 10n ** BigInt(thinness)))];
        const knife = { gap: range, range };
        const position = pointedAt(scale, new Lens([[ZERO, ONE]], range), across, 300, knife);
        const next = stepped(scale, { ...knife, position }, steps, isFine);
        return isInside(position, range) && isInside(next, range) && fitsAnswer(next);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test('an answer too long to send is shortened to one that is still allowed', () => {
  const long = ratio(10n ** 150n + 1n, 3n * 10n ** 150n);
  for (const kind of ['cut', 'evaluate']) {
    const questions = [
      { kind, from: ZERO, to: ONE, worth: long.mul(3).div(2), targets: [n('1/8'), n('1/4')] },
    ];
    const answers = shortened({
      questions,
      answers: kind === 'cut' ? [long, long.mul(2)] : [long, long.div(2)],
    });
    expect(answers.every(fitsAnswer)).toBe(true);
    expect(statementsOf(questions, answers)).toHaveLength(2);
  }
});
