import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { Exact } from './exact.ts';
import { gcd } from './gcd.ts';

const natural = fc.oneof(
  ...[3, 53, 54, 64, 110, 700, 3000].map((bits) => fc.bigInt(0n, 2n ** BigInt(bits))),
  fc
    .tuple(fc.nat(200), fc.integer({ min: -1, max: 1 }))
    .map(([bits, off]) => 2n ** BigInt(bits) + BigInt(off)),
);

function euclid(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

test('the gcd is Euclid’s, with and without a large common factor', () => {
  fc.assert(
    fc.property(
      natural,
      natural,
      natural,
      (a, b, factor) =>
        gcd(a, b) === euclid(a, b) && gcd(a * factor, b * factor) === euclid(a, b) * factor,
    ),
    { seed: 1, numRuns: 20_000 },
  );
});

test('neighbouring Fibonacci numbers, the slowest case, have no common factor', () => {
  let [a, b] = [1n, 2n];
  for (let step = 0; step < 1500; step++) {
    [a, b] = [b, a + b];
    expect(gcd(a * 7919n, b * 7919n)).toBe(7919n);
  }
});

test('every operation agrees with fraction.js, in lowest terms', () => {
  const signed = fc.tuple(natural, fc.constantFrom(1n, -1n)).map(([n, sign]) => n * sign);
  const fraction = fc.tuple(
    signed,
    signed.filter((d) => d !== 0n),
  );
  const terms = (x) =>
    x instanceof Fraction ? [x.s * x.n, x.d] : x instanceof Exact ? [x.n, x.d] : x;
  fc.assert(
    fc.property(fraction, fraction, fc.boolean(), fc.nat(4), (a, other, isSame, places) => {
      const b = isSame ? a : other;
      const binary = [
        'add',
        'sub',
        'mul',
        'compare',
        'equals',
        'lt',
        'lte',
        'gt',
        'gte',
        ...(b[0] === 0n ? [] : ['div']),
      ];
      for (const name of binary) {
        expect(terms(Exact.of(...a)[name](Exact.of(...b)))).toEqual(
          terms(new Fraction(...a)[name](new Fraction(...b))),
        );
      }
      for (const name of ['neg', 'abs', 'floor', 'ceil', 'round']) {
        expect(terms(Exact.of(...a)[name](places))).toEqual(
          terms(new Fraction(...a)[name](places)),
        );
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('a float, and a division by zero, are errors', () => {
  expect(() => Exact.of(1n, 3n).add(0.1)).toThrow(RangeError);
  expect(() => Exact.of(1n, 3n).div(0)).toThrow('Division by zero');
});
