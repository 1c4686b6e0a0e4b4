// Dates as people type them, in English, German, Spanish and French.
import { firstInDate, monthText, weekdayName } from '../language/dates.ts';
import { indices } from '../lists.ts';

const LANGUAGES = ['en', 'de', 'es', 'fr'];

function folded(word: string): string {
  return word.normalize('NFD').replace(/\P{L}/gu, '').toLowerCase();
}

/** For each date, what every language calls its month or its weekday. */
function namesOf(part: 'month' | 'weekday', dates: number[]): string[][] {
  const formats = LANGUAGES.flatMap((language) =>
    ['long', 'short'].map(
      (length) => new Intl.DateTimeFormat(language, { [part]: length, timeZone: 'UTC' }),
    ),
  );
  return dates.map((date) => formats.map((format) => folded(format.format(date))));
}

let known: { months: string[][]; words: Set<string> } | undefined;

/** Made on first use, since loading four calendars would slow every start. */
function calendar(): NonNullable<typeof known> {
  if (known) return known;
  const firsts = indices(12).map((month) => Date.UTC(2001, month));
  const week = indices(7).map((day) => Date.UTC(2001, 0, day + 1));
  const months = namesOf('month', firsts);
  const words = [...months, ...namesOf('weekday', week)].flat().filter(({ length }) => length > 2);
  return (known = { months, words: new Set(words) });
}

/** Whether a word is a month or a weekday, in full or as it is usually shortened. */
export function isCalendarWord(word: string): boolean {
  return calendar().words.has(folded(word));
}

/** The month, from 1, whose name alone begins so. A region may have its own, such as Jänner. */
function monthCalled(word: string): number | undefined {
  const fitting = calendar().months.flatMap((names, at) => {
    const own = folded(monthText(`2001-${String(at + 1).padStart(2, '0')}`));
    return [own, ...names].some((name) => name.startsWith(folded(word))) ? at + 1 : [];
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** Whether a text begins with a weekday in the language being spoken, in full or shortened. */
export function isWeekday(weekday: number, typed: string): boolean {
  const word = folded(typed);
  return (
    word.startsWith(folded(weekdayName(weekday, 'short'))) ||
    (word.length > 1 && folded(weekdayName(weekday)).startsWith(word))
  );
}

/** Each way to read a text as a day, a month and perhaps a year. */
function figuresOf(text: string): number[][] {
  const figures = (text.match(/\d+/g) ?? []).map(Number);
  const [first = 0, second = 0, ...rest] = figures;
  const monthFirst = [second, first, ...rest];
  if (/\d{4}[-/.]\d\d?[-/.]\d/.test(text)) return [figures.toReversed()];
  if (/\d\. ?\d/.test(text) && !/\d.*\p{L}/u.test(text))
    return firstInDate() === 'month' ? [figures, monthFirst] : [figures];
  if (/\d[/-]\d/.test(text)) {
    // 7/8 is in July for some and in August for others. Those who put the year first use both.
    if (first > 12 || second > 12 || firstInDate() === 'year') return [figures, monthFirst];
    return [firstInDate() === 'month' ? monthFirst : figures];
  }
  // The last, since a Tuesday before it may be "mar." too.
  const month = (text.match(/\p{L}{3,}/gu) ?? []).map(monthCalled).findLast(Boolean);
  return month ? [[first, month, ...figures.slice(1)]] : [];
}

/**
 * The days that 2027-07-20, 20.07.2027, 7/20, "Tue 20 July", "20 de julio" and the like can mean, with
 * or without the year. The weekday is not checked, since people change the figure and leave the rest.
 */
export function daysMeant(days: string[], typed: string): string[] {
  const readings = figuresOf(typed.normalize()).filter(({ length }) => length <= 3);
  return days.filter((date) => {
    const [itsYear = 0, itsMonth, itsDay] = date.split('-').map(Number);
    return readings.some(
      ([day, month, year]) =>
        itsDay === day && itsMonth === month && [undefined, itsYear, itsYear % 100].includes(year),
    );
  });
}
