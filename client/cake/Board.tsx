import type { ReactNode } from 'react';
import { toFloat } from '#shared/cake/number.ts';
import { weekdayName } from '#shared/language/dates.ts';
import { t } from '#shared/language/message.ts';
import { indices } from '#shared/lists.ts';
import { hasTwelveHours, hourText, minutesOf, minutesOfWindow } from '#shared/resource/clock.ts';
import { weekdaySections } from '#shared/resource/hours.ts';
import { unitCount, type Section } from '#shared/resource/scale.ts';
import type { ResourceOf } from '#shared/resource/kinds.ts';
import { Band, paintOf, positionUnder, type Paint } from './Band.tsx';
import { Calendar, type CalendarProps } from './Calendar.tsx';
import { cssPercent, type Ground, type Layer, type Pin } from './ground.ts';

interface BoardProps {
  ground: Ground;
  layers: readonly Layer[];
  pins?: readonly Pin[];
  label: string;
  /** One thin bar, whatever the resource. */
  compact?: boolean;
  onPick?: (position: number) => void;
}

/** Further right, a figure would be cut off. */
const LAST_TICK = 0.92;
const MOST_TICKS = 10;
const MOST_WORDED_TICKS = 5;

/** The whole resource in its own shape: a calendar, a timetable or a bar. */
export function Board({ ground, layers, pins, label, compact, onPick }: BoardProps): ReactNode {
  const paint = paintOf(layers, pins);
  return (
    <div
      className={compact ? 'board compact' : 'board'}
      role="img"
      aria-label={label}
      onClick={(event) => {
        const position = positionUnder(event);
        if (position !== undefined) onPick?.(position);
      }}
    >
      {compact ? (
        <Bar ground={{ ...ground, pictureUrl: undefined }} paint={paint} />
      ) : (
        <Shape ground={ground} paint={paint} />
      )}
    </div>
  );
}

interface ShapeProps extends Pick<CalendarProps, 'paint' | 'handle' | 'weekStart'> {
  ground: Ground;
}

export function Shape({ ground, paint, handle, weekStart }: ShapeProps): ReactNode {
  const { resource, scale } = ground;
  if (resource.kind === 'dates')
    return <Calendar dates={resource} paint={paint} handle={handle} weekStart={weekStart} />;
  if (resource.kind !== 'week') return <Bar ground={ground} paint={paint} />;
  const slots = unitCount(scale) / scale.sections.length;
  return (
    <div className="timetable">
      {weekdaySections(resource).map(({ label, weekday, from, to }, day) => [
        <strong key={label}>
          {handle?.({
            text: label,
            name: t('All of {weekday}', { weekday: weekdayName(weekday) }),
            units: indices(slots).map((slot) => day * slots + slot),
          }) ?? label}
        </strong>,
        <Band key={`${label} band`} from={toFloat(from)} to={toFloat(to)} paint={paint}>
          {handle &&
            hourMarks(resource).map(({ hour, left }) => (
              <span key={hour} className="tick" style={{ left }} />
            ))}
        </Band>,
      ])}
      <div className="legend ruler">
        {namedHours(resource).map(({ hour, left }) => (
          <span key={hour} style={{ left }}>
            {hourText(hour)}
          </span>
        ))}
      </div>
    </div>
  );
}

function hourMarks(week: ResourceOf<'week'>, most = MOST_TICKS): { hour: number; left: string }[] {
  const [opens, length] = [minutesOf(week.from), minutesOfWindow(week)];
  const stride = Math.ceil(length / 60 / most);
  return indices(24)
    .filter((hour) => hour * 60 >= opens && hour * 60 < opens + length)
    .filter((_, at) => at % stride === 0)
    .map((hour) => ({ hour, left: cssPercent((hour * 60 - opens) / length) }));
}

/** "10 AM" takes more room than "10", so there are fewer, and none at the very end. */
function namedHours(week: ResourceOf<'week'>): ReturnType<typeof hourMarks> {
  if (!hasTwelveHours()) return hourMarks(week);
  const latest = minutesOf(week.from) + minutesOfWindow(week) * (1 - 1 / MOST_WORDED_TICKS);
  return hourMarks(week, MOST_WORDED_TICKS).filter(({ hour }) => hour * 60 <= latest);
}

function Bar({
  ground: { scale, pictureUrl, resource },
  paint,
}: {
  ground: Ground;
  paint: Paint;
}): ReactNode {
  const isRuler = scale.sections.some(({ tick }) => tick);
  const stride = isRuler
    ? Math.ceil(scale.sections.length / (resource.kind === 'hours' ? 6 : MOST_TICKS))
    : 1;
  const hasRoom = ({ from }: Section): boolean => !isRuler || toFloat(from) < LAST_TICK;
  const place = ({ from, to }: Section) => ({
    left: cssPercent(toFloat(from)),
    width: cssPercent(toFloat(to.sub(from))),
  });
  return (
    <>
      <Band from={0} to={1} paint={paint} className={pictureUrl ? 'bar pictured' : 'bar'}>
        {pictureUrl && <img src={pictureUrl} alt="" draggable={false} />}
      </Band>
      <div className={isRuler ? 'legend ruler' : 'legend'}>
        {scale.sections.map((section, index) =>
          index % stride === 0 && hasRoom(section) ? (
            <span key={index} style={place(section)}>
              {section.tick ?? section.label}
            </span>
          ) : null,
        )}
      </div>
    </>
  );
}
