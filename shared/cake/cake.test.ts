import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../refusal.ts';
import { Ledger } from './ledger.ts';
import {
  decimal,
  parseNumber,
  percent,
  ratio,
  readNumber as n,
  simplestBetween,
  toFloat,
  writeNumber,
} from './number.ts';
import { readPiece, union, without, writePiece } from './piece.ts';
import { answersFrom, statementsOf } from './question.ts';
import { Valuation } from './valuation.ts';

test.each([
  ['3/8', '3/8'],
  ['0.375', '3/8'],
  ['6/16', '3/8'],
  ['1', '1'],
  ['0.0', '0'],
  ['-1/2', '-1/2'],
])('the number %s is %s', (text, exact) => expect(writeNumber(parseNumber(text))).toBe(exact));

test.each(['', '1/0', '1e9', '0x10', ' 1', '1/2/3', '.5', '0.(3)', 'NaN', '١', '1\n'])(
  '%j is not a number',
  (text) => expect(() => parseNumber(text)).toThrow('is not a number'),
);

test('fuzz: any text is a number that survives writing, or a refusal', () => {
  const text = fc.oneof(fc.string(), fc.stringMatching(/^[-0-9./e ]{0,12}$/));
  fc.assert(
    fc.property(text, (input) => {
      let number;
      try {
        number = parseNumber(input, 200);
      } catch (error) {
        return error instanceof Refusal;
      }
      return parseNumber(writeNumber(number)).equals(number);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('numbers are shown without floats', () => {
  expect(decimal(n('2/3'), 3)).toBe('0.667');
  expect(decimal(n('-1/3000'), 2)).toBe('0');
  expect(decimal(n('20'), 0)).toBe('20');
  expect(percent(n('1/3'))).toBe('33.3%');
  expect(percent(n('1/1000000'))).toBe('0.0001%');
  expect(toFloat(ratio(10n ** 400n + 1n, 4n * 10n ** 400n))).toBe(0.25);
  expect(writeNumber(simplestBetween(n('0.33'), n('0.34')))).toBe('1/3');
  expect(() => ratio(0.1)).toThrow();
});

test('pieces merge and subtract', () => {
  const piece = union(
    readPiece([['1/2', '3/4']]),
    readPiece([
      ['0', '1/2'],
      ['1', '1'],
    ]),
  );
  expect(writePiece(piece)).toEqual([['0', '3/4']]);
  expect(writePiece(without(piece, readPiece([['1/4', '1/2']])))).toEqual([
    ['0', '1/4'],
    ['1/2', '3/4'],
  ]);
});

const ledger = Ledger.read([
  ['0', '0'],
  ['1/4', '1/2'],
  ['1/2', '1/2'],
  ['1', '1'],
]);
const written = ({ low, high }) => [writeNumber(low), writeNumber(high)];

test('a ledger knows what its points imply, and bounds the rest', () => {
  expect(writeNumber(ledger.valueAt(n('1/3')))).toBe('1/2');
  expect(ledger.valueAt(n('3/4'))).toBeUndefined();
  expect(written(ledger.bounds(readPiece([['0', '3/4']])))).toEqual(['1/2', '1']);
  expect(
    written(
      ledger.bounds(
        readPiece([
          ['0.6', '0.7'],
          ['0.8', '0.9'],
        ]),
      ),
    ),
  ).toEqual(['0', '1/2']);
  const change = ledger.change(readPiece([['0', '3/4']]), readPiece([['0', '1']]));
  expect(written(change)).toEqual(['0', '1/2']);
});

const question = (kind, ...targets) => ({
  kind,
  from: n('1/2'),
  to: n('1'),
  worth: n('1/2'),
  targets: targets.map(n),
});

test.each([
  [question('cut', '1/4'), ['1/2'], 'strictly between 1/2 and 1'],
  [
    question('cut', '1/8', '1/4'),
    ['3/4', '3/4'],
    'Answer 2 is 3/4, but the cut must lie strictly between 3/4 and 1',
  ],
  [question('evaluate', '0.6', '0.7'), ['0.4', '0.2'], 'from 0 to 1/10'],
  [question('evaluate', '0.6'), ['-1/9'], 'from 0 to 1/2'],
  [question('evaluate', '0.6'), [], '1, not 0'],
])('an impossible answer is refused with its range', (asked, answers, message) => {
  expect(() => statementsOf([asked], answers.map(n))).toThrow(message);
});

test('a sketch is rescaled to the gap, and is even where it calls the gap worthless', () => {
  const sketch = Valuation.of(['1/2', '3/4', '1'].map(n), ['96', '3', '1'].map(n));
  const blank = Valuation.of(['1/2', '1'].map(n), ['1', '0'].map(n));
  const answers = (valuation, asked) => answersFrom(valuation, [asked]).map(writeNumber);
  expect(answers(sketch, question('evaluate', '3/4'))).toEqual(['3/8']);
  expect(answers(sketch, question('cut', '1/4'))).toEqual(['2/3']);
  expect(answers(blank, question('cut', '1/4'))).toEqual(['3/4']);
});
