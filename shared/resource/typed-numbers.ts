// Numbers as people type them: 1.5 or 1,5, and with their thousands set apart in any usual way.
import { decimal, tryNumber, type Exact } from '../cake/number.ts';
import { numberIn } from '../cake/written-number.ts';
import { eitherOf } from '../language/lists.ts';
import { t } from '../language/message.ts';
import { decimalSign, figure } from '../language/numbers.ts';
import { halfWidth, labelKey } from '../words.ts';

/**
 * Every number that a text can mean. The language's own decimal sign is always that. The other sign
 * is either, so 1,500 has two meanings in English, and 1.500 in German. The smaller comes first.
 */
export function typedNumbers(typed: string): Exact[] {
  const text = halfWidth(typed).trim().replace(/\s+/g, ' ');
  if (/[^\d .,'’/-]/.test(text)) return [];
  const [own, other] = decimalSign() === ',' ? ([',', '.'] as const) : (['.', ','] as const);
  // Unlike a spreadsheet's cell, a knife's position may have any number of digits.
  const plain = text.includes(other) ? undefined : tryNumber(text.replace(own, '.'));
  if (plain) return [plain];
  const meanings = [numberIn(text, other), numberIn(text, own)].flatMap((each) => each ?? []);
  return text.includes(other) ? meanings : meanings.slice(0, 1);
}

/** Where there can be no decimals, any sign before three digits sets the thousands apart. */
export function typedWhole(typed: string): number | undefined {
  const digits = labelKey(typed);
  return /^\d{1,15}$/.test(digits) ? Number(digits) : undefined;
}

/** Each of the meanings must be written so that it has no other. */
export function ambiguityText(typed: string, meanings: string[]): string {
  return t('“{typed}” could mean {meanings}. Write it in one of these ways.', {
    typed,
    meanings: eitherOf(meanings.map((meaning) => t('“{meaning}”', { meaning }))),
  });
}

/** Why a typed number cannot be used, if it has two meanings. */
export function doubtAbout(typed: string): string | undefined {
  const meanings = typedNumbers(typed).map((number) => figure(decimal(number, typed.length)));
  return meanings.length > 1 ? ambiguityText(typed.trim(), meanings) : undefined;
}
