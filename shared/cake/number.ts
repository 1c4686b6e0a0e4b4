import { t } from '../language/message.ts';
import { perCent } from '../language/numbers.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { clipped } from '../words.ts';
import { Exact } from './exact.ts';

export type { Exact };

export function ratio(numerator: number | bigint, denominator: number | bigint = 1n): Exact {
  return Exact.of(BigInt(numerator), BigInt(denominator));
}

export const ZERO = ratio(0);
export const ONE = ratio(1);

export const isZero = (x: Exact): boolean => x.n === 0n;
export const smaller = (a: Exact, b: Exact): Exact => (a.lte(b) ? a : b);
export const larger = (a: Exact, b: Exact): Exact => (a.gte(b) ? a : b);
export const clamp = (x: Exact, low: Exact, high: Exact): Exact => smaller(larger(x, low), high);
export const ascending = (a: Exact, b: Exact): number => a.compare(b);

export function sum(terms: readonly Exact[]): Exact {
  return terms.length === 0 ? ZERO : terms.reduce((total, term) => total.add(term));
}

/** The point that lies `share` of the way from `from` to `to`. */
export function between(from: Exact, to: Exact, share: Exact): Exact {
  return from.add(to.sub(from).mul(share));
}

const NUMBER = /^(-?)(\d+)(?:\/(\d+)|\.(\d+))?$/;

export function tryNumber(text: string): Exact | undefined {
  const [, sign = '', whole, denominator = '1', decimals = ''] = NUMBER.exec(text) ?? [];
  if (whole === undefined || BigInt(denominator) === 0n) return undefined;
  return ratio(BigInt(sign + whole + decimals), BigInt(denominator + '0'.repeat(decimals.length)));
}

export function parseNumber(text: string, maxLength = Infinity): Exact {
  if (text.length > maxLength) {
    throw new Refusal('bad_number', () =>
      t('A number has at most {most} characters; this one has {length}.', {
        most: maxLength,
        length: text.length,
      }),
    );
  }
  const number = tryNumber(text);
  if (number) return number;
  throw new Refusal('bad_number', () =>
    t('{text} is not a number. Write it like "3/8", "1" or "0.375".', {
      text: JSON.stringify(clipped(text)),
    }),
  );
}

/** Reads a number that this program wrote. Unlike `parseNumber` it is safe to hand to `map`. */
export const readNumber = (text: string): Exact => parseNumber(text);

export function writeNumber(x: Exact): string {
  return x.toString();
}

export function fitsAnswer(x: Exact): boolean {
  return writeNumber(x).length <= LIMITS.answerLength;
}

/** Rounded to `places` decimals, without trailing zeros. */
export function decimal(x: Exact, places: number): string {
  const scaled = (2n * x.abs().n * 10n ** BigInt(places) + x.d) / (2n * x.d);
  const digits = String(scaled).padStart(places + 1, '0');
  const point = digits.length - places;
  const tail = digits.slice(point).replace(/0+$/, '');
  return `${x.n < 0n && scaled > 0n ? '-' : ''}${digits.slice(0, point)}${tail && `.${tail}`}`;
}

/** How many decimals it takes to show the first significant digit of a number below 1. */
export function leadingZeros(x: Exact): number {
  const { n, d } = x.abs();
  return n === 0n || n >= d ? 0 : String(d / n).length;
}

/** A percentage that never shows something as nothing. */
export function percent(x: Exact): string {
  const hundredths = x.mul(100);
  return perCent(decimal(hundredths, Math.max(1, leadingZeros(hundredths))));
}

export function floorOf(x: Exact): number {
  return Number(x.floor().n);
}

/** For drawing only. The terms themselves may be too large for a float. */
export function toFloat(x: Exact): number {
  return Number((x.n * 2n ** 64n) / x.d) / 2 ** 64;
}

/** The fraction with the smallest terms from `low` to `high`, which must not be negative. */
export function simplestBetween(low: Exact, high: Exact): Exact {
  const whole = low.ceil();
  if (whole.lte(high)) return whole;
  const base = low.floor();
  return base.add(simplestBetween(high.sub(base).inverse(), low.sub(base).inverse()).inverse());
}
