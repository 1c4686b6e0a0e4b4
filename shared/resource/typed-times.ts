// Times of day as people type them: 14:30, 2:30 pm, 14h30, 14.30 Uhr.
import { ZERO, ratio, tryNumber, type Exact } from '../cake/number.ts';
import { MINUTES_IN_DAY, hasTwelveHours, midnight } from './clock.ts';

const HOUR = String.raw`(?<![\d+-]|\d[.:])(?<hour>\d\d?)`;
const MINUTE = String.raw`(?<minute>[0-5]\d)`;
const SECOND = String.raw`(?<second>[0-5]\d(?:[.,]\d+)?)`;
const WORD = String.raw`\s*(?:(?<half>[ap])\.?\s?m|(?<word>uhr|hr?s?))\.?`;

const atEnd = (form: string): RegExp => new RegExp(`${HOUR}${form}$`, 'i');

const FORMS = [
  atEnd(`:${MINUTE}(?::${SECOND})?(?:${WORD})?`),
  atEnd(String.raw`\s*(?<word>h|uhr)\s*${MINUTE}\s*(?:min\s*(?:${SECOND}\s*s)?)?`),
  atEnd(String.raw`(?:\.${MINUTE}(?:\.${SECOND})?)?${WORD}`),
];
const DOTTED = atEnd(String.raw`\.${MINUTE}(?:\.${SECOND})?`);
const LEAD_IN = /(?:\s(?:at|um|à|a las?))?[\s,]*$/i;

export interface TypedTime {
  /** Whatever stands before the time, such as a date. */
  before: string;
  /** All that it can mean, in minutes past midnight. Absent if the text ends in no time. */
  minutes?: Exact[];
  /** Of the clocks, in capitals, such as CEST. */
  name?: string;
}

/** Where a date is expected, 20.07 is a time only if the date stands before it. */
export function splitTime(typed: string, { afterDate = false } = {}): TypedTime {
  const text = typed.trim();
  const unnamed = splitClock(text, afterDate);
  if (unnamed) return unnamed;
  const name = /[a-z]+(?:[+-][\d:]+)?$/i.exec(text);
  const named = name && splitClock(text.slice(0, name.index).trim(), afterDate);
  return named ? { ...named, name: name[0].toUpperCase() } : { before: text };
}

function splitClock(text: string, afterDate: boolean): TypedTime | undefined {
  const upTo = (index: number): string => text.slice(0, index).replace(LEAD_IN, '');
  if (text.toLowerCase().endsWith(midnight().toLowerCase()))
    return { before: upTo(-midnight().length), minutes: [ratio(MINUTES_IN_DAY)] };

  const marked = FORMS.map((form) => form.exec(text)).find(Boolean);
  const match = marked ?? DOTTED.exec(text);
  if (!match?.groups) return undefined;
  const before = upTo(match.index);
  if (!marked && afterDate && !/\d/.test(before)) return undefined;

  const { minute = '0', second = '0' } = match.groups;
  const past = (tryNumber(second.replace(',', '.')) ?? ZERO).div(60).add(Number(minute));
  const minutes = hoursMeant(match.groups).map((hour) => past.add(hour * 60));
  return { before, minutes: minutes.filter((each) => each.lte(MINUTES_IN_DAY)) };
}

/** Where clocks have twelve hours, a plain 2:30 may be in either half of the day. */
function hoursMeant({ hour = '', half, word }: Record<string, string | undefined>): number[] {
  const shown = Number(hour);
  const halves = shown >= 1 && shown <= 12 ? [shown % 12, (shown % 12) + 12] : [];
  if (half) return halves.filter((each) => each < 12 === (half.toLowerCase() === 'a'));
  const isOpen = hasTwelveHours() && !word && !hour.startsWith('0') && halves.length > 0;
  return isOpen ? halves : [shown];
}
