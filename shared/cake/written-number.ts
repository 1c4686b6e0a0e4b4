// A number as people and spreadsheets write it, with either decimal mark.
import { LIMITS } from '../limits.ts';
import { halfWidth } from '../words.ts';
import { ratio, tryNumber, type Exact } from './number.ts';

export type DecimalMark = '.' | ',';

/** A cell without what spreadsheets put around and inside a number. */
function bare(cell: string): string {
  return halfWidth(cell)
    .trim()
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/^\p{Sc} ?| ?[\p{Sc}%]$/gu, '')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^[−–]/, '-')
    .replace(/^\+/, '')
    .replace(/(?<=\d)[ '’](?=\d{3}(?!\d))/g, '');
}

const FORMS: Record<DecimalMark, RegExp> = {
  '.': /^(-?)(\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i,
  ',': /^(-?)(\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?(?:e([+-]?\d{1,2}))?$/i,
};

/** The number in a cell, ignoring any percent sign, or nothing if it is not one under that mark. */
export function numberIn(cell: string, mark: DecimalMark): Exact | undefined {
  if (cell.length > LIMITS.tableNumberLength) return undefined;
  const text = bare(cell);
  if (text.includes('/')) return tryNumber(text);
  const [, sign = '', whole = '', decimals = '', exponent = '0'] = FORMS[mark].exec(text) ?? [];
  const digits = whole.replace(/\D/g, '') + decimals;
  if (!digits) return undefined;
  const shift = Number(exponent) - decimals.length;
  const power = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? ratio(BigInt(sign + digits), power) : ratio(BigInt(sign + digits) * power);
}
