// Dates for people to read. They are given as 2027-07-03, and weekdays count from Monday as 1.
import { isPlainEnglish, language, perLocale } from './language.ts';

/** Makes a format on first use, and once for each locale. */
export function dateFormat(options: Intl.DateTimeFormatOptions): () => Intl.DateTimeFormat {
  return perLocale((locale) => new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }));
}

const WEEKDAY_FORMATS = {
  long: dateFormat({ weekday: 'long' }),
  short: dateFormat({ weekday: 'short' }),
  narrow: dateFormat({ weekday: 'narrow' }),
};

export function weekdayName(weekday: number, width: keyof typeof WEEKDAY_FORMATS = 'long'): string {
  // That year began on a Monday.
  return WEEKDAY_FORMATS[width]().format(Date.UTC(2001, 0, weekday));
}

const month = dateFormat({ month: 'long' });
const monthAndYear = dateFormat({ month: 'long', year: 'numeric' });

/** Such as "July" or "July 2027". */
export function monthText(date: string, withYear = false): string {
  return (withYear ? monthAndYear : month)().format(Date.parse(date));
}

type WithWeekday = boolean | 'long';

const dayFormats = new Map<string, () => Intl.DateTimeFormat>();

function dayFormat(withYear: boolean, withWeekday: WithWeekday): Intl.DateTimeFormat {
  const key = `${withYear} ${withWeekday}`;
  const format =
    dayFormats.get(key) ??
    dateFormat({
      weekday: withWeekday === true ? 'short' : withWeekday || undefined,
      day: 'numeric',
      month: 'long',
      year: withYear ? 'numeric' : undefined,
    });
  dayFormats.set(key, format);
  return format();
}

/** The weekday, day, month and year that a format shows, without what it puts between them. */
function wordsOf(format: Intl.DateTimeFormat, date: string): string[] {
  return format
    .formatToParts(Date.parse(date))
    .flatMap(({ type, value }) => (type === 'literal' ? [] : value));
}

/** Such as "Sat 3 July 2027". */
export function dateText(date: string, withYear = true, withWeekday: WithWeekday = true): string {
  const format = dayFormat(withYear, withWeekday);
  return isPlainEnglish() ? wordsOf(format, date).join(' ') : format.format(Date.parse(date));
}

/** Days of one month, such as "Sat 3 – Fri 9 July" or "3–9 July". */
export function daysText(
  [first, last]: [string, string],
  withYear: boolean,
  withWeekdays: boolean,
): string {
  const format = dayFormat(withYear, withWeekdays);
  if (!isPlainEnglish()) return format.formatRange(Date.parse(first), Date.parse(last));
  const opening = wordsOf(format, first).slice(0, withWeekdays ? 2 : 1);
  return `${opening.join(' ')}${withWeekdays ? ' – ' : '–'}${wordsOf(format, last).join(' ')}`;
}

/** Which of its figures a date such as 7/8/2027 begins with. */
export const firstInDate = perLocale(
  (locale) => new Intl.DateTimeFormat(locale).formatToParts(0)[0]?.type,
);

interface WeekInfo {
  firstDay: number;
}

/** For browsers that cannot say: where our languages are spoken and weeks begin on Sunday. */
const FROM_SUNDAY =
  /-(BZ|CA|CO|DO|GT|HK|HN|IN|JM|KE|MX|NI|PA|PE|PH|PK|PR|PY|SG|SV|TT|US|VE|ZA|ZW)$/i;

export function firstWeekday(): number {
  const { locale } = language();
  const known = new Intl.Locale(locale) as { getWeekInfo?: () => WeekInfo; weekInfo?: WeekInfo };
  return (known.getWeekInfo?.() ?? known.weekInfo)?.firstDay ?? (FROM_SUNDAY.test(locale) ? 7 : 1);
}

/** The seven weekdays in a calendar's order. */
export function weekFrom(first = firstWeekday()): number[] {
  return Array.from({ length: 7 }, (_, column) => ((first - 1 + column) % 7) + 1);
}
