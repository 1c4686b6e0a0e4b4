import { ZERO, decimal, floorOf, leadingZeros, ratio, type Exact } from '../cake/number.ts';
import { dateFormat } from '../language/dates.ts';
import { perLocale } from '../language/language.ts';
import { t } from '../language/message.ts';
import { figure } from '../language/numbers.ts';
import { timeSpan, type TimeUnit } from '../language/units.ts';

export const MINUTES_IN_DAY = 1440;
export const MS_IN_MINUTE = 60_000;
export const MS_IN_DAY = MINUTES_IN_DAY * MS_IN_MINUTE;

export function minutesOf(clock: string): number {
  return Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3));
}

/** A window that ends no later than it starts ends on the next day. */
export function minutesOfWindow({ from, to }: { from: string; to: string }): number {
  const minutes = minutesOf(to) - minutesOf(from);
  return minutes > 0 ? minutes : minutes + MINUTES_IN_DAY;
}

const showsSeconds = (detail: Exact): boolean => detail.lt(ratio(10));

/** The whole minute that `clockText` writes. */
export function shownMinutes(minutes: Exact, detail: Exact): Exact {
  return showsSeconds(detail) ? minutes.floor() : minutes.round();
}

const toTheHour = dateFormat({ hour: 'numeric' });
const toTheMinute = dateFormat({ timeStyle: 'short' });
const toTheSecond = dateFormat({ timeStyle: 'medium' });

export const hasTwelveHours = perLocale(() => toTheMinute().resolvedOptions().hour12 === true);

/** The end of a day where there is no 24:00, since 12:00 AM is its start. */
export const midnight = (): string => t('midnight');

/** Hours and minutes, and seconds too if `detail`, in minutes, calls for them. */
export function clockText(minutes: Exact, detail: Exact): string {
  const whole = floorOf(shownMinutes(minutes, detail));
  const seconds = minutes.sub(whole).mul(60);
  const withSeconds = showsSeconds(detail) && !seconds.equals(ZERO);
  const isEnd = whole === MINUTES_IN_DAY;
  if (isEnd && hasTwelveHours()) return midnight();
  return (withSeconds ? toTheSecond : toTheMinute)()
    .formatToParts(whole * MS_IN_MINUTE)
    .map(({ type, value }) => {
      if (type === 'second') return secondsText(seconds, detail);
      return type === 'hour' && isEnd ? '24' : value;
    })
    .join('');
}

/** `Intl` stops at thousandths, and a knife may stand much finer. */
function secondsText(seconds: Exact, detail: Exact): string {
  const places = leadingZeros(detail.mul(3));
  const precision = ratio(10n ** BigInt(places));
  const cut = seconds.mul(precision).floor().div(precision);
  return `${cut.lt(ratio(10)) ? '0' : ''}${figure(decimal(cut, places))}`;
}

/** A time that is given as 09:30. */
export function timeText(clock: string): string {
  return clockText(ratio(minutesOf(clock)), ratio(60));
}

/** For a ruler: 14, or 2 PM. */
export function hourText(hour: number): string {
  return hasTwelveHours() ? toTheHour().format(hour * 60 * MS_IN_MINUTE) : String(hour);
}

export function durationText(minutes: Exact): string {
  if (minutes.lt(1)) return quantity(minutes.mul(60), 'second');
  if (minutes.lt(60)) return quantity(minutes, 'minute');
  const whole = floorOf(minutes.round());
  return whole % 60 === 0
    ? timeSpan(whole / 60, 'hour')
    : t('{hours} h {minutes} min', { hours: Math.floor(whole / 60), minutes: whole % 60 });
}

export function quantity(count: Exact, unit: TimeUnit): string {
  return timeSpan(decimal(count, Math.max(1, leadingZeros(count))), unit);
}
