// Wall clocks and real time. Nothing here depends on the zone of the machine that runs it.
import { tzOffset } from '@date-fns/tz';
import { MS_IN_DAY, MS_IN_MINUTE } from './clock.ts';
import type { Reading } from './kinds.ts';

/** By how many milliseconds a zone's clocks are ahead of UTC at an instant. */
export function offsetAt(timeZone: string, instant: number): number {
  return Math.round(tzOffset(timeZone, new Date(instant)) * MS_IN_MINUTE);
}

/**
 * Makes the function that says when a zone's clocks show so many minutes past midnight on a date.
 * A time that they repeat or skip is read by the clocks before the change, as RFC 5545 has it.
 */
export function instantsOn(
  date: string,
  timeZone: string,
  reading: Reading = 'before',
): (minutes: number) => number {
  const midnight = Date.parse(date);
  // A window may run to the end of the next day, and no zone is a whole day from UTC.
  const before = offsetAt(timeZone, midnight - MS_IN_DAY);
  const after = offsetAt(timeZone, midnight + 3 * MS_IN_DAY);
  const [preferred, other] = reading === 'before' ? [before, after] : [after, before];
  return (minutes) => {
    const shown = midnight + minutes * MS_IN_MINUTE;
    const holds = (offset: number): boolean => offsetAt(timeZone, shown - offset) === offset;
    return shown - (before === after || holds(preferred) || !holds(other) ? preferred : other);
  };
}

/** Whether the clocks show the same time at another instant too, because they are put back. */
export function isRepeated(timeZone: string, instant: number): boolean {
  const offset = offsetAt(timeZone, instant);
  return [-MS_IN_DAY, MS_IN_DAY].some((away) => {
    const other = offsetAt(timeZone, instant + away);
    return other !== offset && offsetAt(timeZone, instant + offset - other) === other;
  });
}

/** Each kind of English has short names for the zones near to it, and only offsets for the rest. */
const NAMING_LOCALES = ['en-US', 'en-GB', 'en-AU'];

const knownNames = new Map<string, string>();

/** Such as CDT or CEST, or UTC-3 where no name tells the clocks from those of the day before or after. */
export function clocksName(timeZone: string, instant: number): string {
  const offset = offsetAt(timeZone, instant);
  const key = `${timeZone.toLowerCase()} ${new Date(instant).getUTCFullYear()} ${offset}`;
  const name = knownNames.get(key) ?? shortName(timeZone, instant) ?? offsetName(offset);
  knownNames.set(key, name);
  return name;
}

function shortName(timeZone: string, instant: number): string | undefined {
  for (const locale of NAMING_LOCALES) {
    const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: 'short' });
    const names = [-MS_IN_DAY, 0, MS_IN_DAY].map(
      (away) =>
        format.formatToParts(instant + away).find(({ type }) => type === 'timeZoneName')?.value,
    );
    if (names[0] !== names[2] && names.every((name) => /^[A-Z]+$/.test(name ?? '')))
      return names[1];
  }
  return undefined;
}

function offsetName(offset: number): string {
  const minutes = Math.round(Math.abs(offset) / MS_IN_MINUTE);
  const rest = minutes % 60 === 0 ? '' : `:${String(minutes % 60).padStart(2, '0')}`;
  return `UTC${offset < 0 ? '-' : '+'}${Math.floor(minutes / 60)}${rest}`;
}
