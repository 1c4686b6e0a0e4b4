// Units of time and length for people to read.
import { isPlainEnglish, language, perLocale } from './language.ts';
import { figure } from './numbers.ts';

const formats = perLocale(() => new Map<string, Intl.NumberFormat>());

function formatOf(unit: string, unitDisplay: 'long' | 'short'): Intl.NumberFormat {
  const key = `${unit} ${unitDisplay}`;
  const format =
    formats().get(key) ??
    new Intl.NumberFormat(language().locale, {
      style: 'unit',
      unit,
      unitDisplay,
      useGrouping: false,
    });
  formats().set(key, format);
  return format;
}

export type TimeUnit = 'second' | 'minute' | 'hour' | 'day' | 'week';

/** Such as "2.5 days". The digits stay as they are given, however many. */
export function timeSpan(digits: string | number, unit: TimeUnit): string {
  return formatOf(unit, 'long')
    .formatToParts(Number(digits))
    .filter(({ type }) => type !== 'decimal' && type !== 'fraction')
    .map(({ type, value }) => (type === 'integer' ? figure(digits) : value))
    .join('');
}

const LENGTHS = {
  m: 'meter',
  cm: 'centimeter',
  mm: 'millimeter',
  km: 'kilometer',
  ft: 'foot',
  in: 'inch',
  yd: 'yard',
  mi: 'mile',
};

/** A foot is "pi" in French. */
export function lengthSymbol(unit: keyof typeof LENGTHS): string {
  if (isPlainEnglish()) return unit;
  const parts = formatOf(LENGTHS[unit], 'short').formatToParts(1);
  return parts.find(({ type }) => type === 'unit')?.value ?? unit;
}
