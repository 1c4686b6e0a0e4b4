import type { PointerEvent, ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { cssPercent } from '../../cake/ground.ts';
import { slider } from '../../cake/slider.ts';
import { Who, seatLook } from '../../ui/Who.tsx';

export const HIGHEST = 9;

interface TastePainterProps {
  seat: number;
  name: string;
  worths: number[];
  paint: (stretch: number, worth: number) => void;
}

/** A row of bars, all of which one sweep of a finger can set. */
export function TastePainter({ seat, name, worths, paint }: TastePainterProps): ReactNode {
  const within = (value: number, most: number): number => Math.min(most, Math.max(0, value));
  const drag = ({ clientX, clientY }: PointerEvent, track: DOMRect): void => {
    const stretch = Math.floor(((clientX - track.left) / track.width) * worths.length);
    const worth = Math.round(((track.bottom - clientY) / track.height) * HIGHEST);
    paint(within(stretch, worths.length - 1), within(worth, HIGHEST));
  };
  return (
    <div className="stack tight">
      <strong>
        <Who seat={seat}>{name}</Who>
      </strong>
      <div
        className="taste"
        onPointerDown={(event) => {
          drag(event, event.currentTarget.getBoundingClientRect());
        }}
      >
        {worths.map((worth, stretch) => (
          <div
            key={stretch}
            {...slider({
              drag,
              step: (steps) => {
                paint(stretch, within(worth + steps, HIGHEST));
              },
            })}
            aria-label={t('{name}, stretch {number}', { name, number: stretch + 1 })}
            aria-orientation="vertical"
            aria-valuemax={HIGHEST}
            aria-valuenow={worth}
          >
            <span className={seatLook(seat)} style={{ height: cssPercent(worth / HIGHEST) }} />
          </div>
        ))}
      </div>
    </div>
  );
}
