import { useMemo, type ReactNode } from 'react';
import {
  dateText,
  firstWeekday,
  monthText,
  weekFrom,
  weekdayName,
} from '#shared/language/dates.ts';
import { t } from '#shared/language/message.ts';
import { addDays, daysFrom, openDays, weekdayOf } from '#shared/resource/dates.ts';
import type { ResourceOf } from '#shared/resource/kinds.ts';
import { Band, type Paint } from './Band.tsx';

/** Units that belong together, such as a month or every Monday. */
export interface Group {
  text: string;
  /** Says in full what `text` abbreviates. */
  name: string;
  units: number[];
  /** One of many, or a repeat, which would only lengthen the way for a keyboard. */
  isMinor?: boolean;
}

export interface CalendarProps {
  dates: ResourceOf<'dates'>;
  paint: Paint;
  /** The weekday of the first column, with Monday as 1, if not the locale's own. */
  weekStart?: number;
  /** Draws a control for each month, weekday and week, in place of the plain headings. */
  handle?: (group: Group) => ReactNode;
}

export function Calendar({
  dates,
  paint,
  weekStart = firstWeekday(),
  handle,
}: CalendarProps): ReactNode {
  const { months, open, places } = useMemo(() => {
    const byMonth = new Map<string, string[]>();
    for (const day of daysFrom(dates.first, dates.last)) {
      byMonth.set(day.slice(0, 7), [...(byMonth.get(day.slice(0, 7)) ?? []), day]);
    }
    const days = openDays(dates);
    return {
      months: [...byMonth],
      open: days.map(weekdayOf),
      places: new Map(days.map((day, index) => [day, index])),
    };
  }, [dates]);
  const columnOf = (day: string): number => (weekdayOf(day) - weekStart + 7) % 7;
  const unitsOf = (days: string[]): number[] => days.flatMap((day) => places.get(day) ?? []);
  const weekOf = (day: string): Group => {
    const first = addDays(day, -columnOf(day));
    const units = unitsOf(daysFrom(first, addDays(first, 6)));
    return {
      text: '›',
      name: t('The week from {date}', { date: dateText(first) }),
      units,
      isMinor: true,
    };
  };

  return (
    <div className="months">
      {months.map(([month, days], order) => {
        const title = monthText(month, true);
        return (
          <div key={month} className="month">
            <strong>
              {handle?.({
                text: title,
                name: t('All of {month}', { month: title }),
                units: unitsOf(days),
              }) ?? title}
            </strong>
            {handle && <i />}
            {weekFrom(weekStart).map((weekday) => (
              <i key={weekday}>
                {handle?.({
                  text: weekdayName(weekday, 'short'),
                  name: t('Every {weekday}', { weekday: weekdayName(weekday) }),
                  units: open.flatMap((each, unit) => (each === weekday ? unit : [])),
                  isMinor: order > 0,
                }) ?? weekdayName(weekday, 'narrow')}
              </i>
            ))}
            {days.map((day, at) => {
              const place = places.get(day);
              const figure = <span className="figure">{Number(day.slice(8))}</span>;
              return [
                handle && (at === 0 || columnOf(day) === 0) && (
                  <div key="week" style={{ gridColumn: 1 }}>
                    {handle(weekOf(day))}
                  </div>
                ),
                <div key={day} data-date={day} style={{ gridColumn: columnOf(day) - 8 }}>
                  {place === undefined ? (
                    <div className="day blocked">{figure}</div>
                  ) : (
                    <Band
                      className="day"
                      from={place / places.size}
                      to={(place + 1) / places.size}
                      paint={paint}
                    >
                      {figure}
                    </Band>
                  )}
                </div>,
              ];
            })}
          </div>
        );
      })}
    </div>
  );
}
