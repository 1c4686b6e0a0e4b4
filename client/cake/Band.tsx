import type { ReactNode } from 'react';
import { toFloat } from '#shared/cake/number.ts';
import { cssPercent, type Layer, type Pin } from './ground.ts';

/** Layers and pins in floats, worked out once for all the bands of a board. */
export interface Paint {
  stripes: (Omit<Layer, 'piece'> & { from: number; to: number })[];
  pins: { at: number; seat: number }[];
}

export function paintOf(layers: readonly Layer[], pins: readonly Pin[] = []): Paint {
  return {
    stripes: layers.flatMap(({ piece, ...looks }) =>
      piece.map(([from, to]) => ({ ...looks, from: toFloat(from), to: toFloat(to) })),
    ),
    pins: pins.map(({ at, seat }) => ({ at: toFloat(at), seat })),
  };
}

interface BandProps {
  from: number;
  to: number;
  paint: Paint;
  className?: string;
  children?: ReactNode;
}

const HAIR = 1e-12;

/** One box that shows a stretch of the cake: a whole bar, a day, or a row of a timetable. */
export function Band({ from, to, paint, className = '', children }: BandProps): ReactNode {
  const across = (position: number): number =>
    Math.min(1, Math.max(0, (position - from) / (to - from)));
  return (
    <div className={`band ${className}`} data-from={from} data-to={to}>
      {paint.stripes.map((stripe, index) => {
        if (stripe.to <= from + HAIR || stripe.from >= to - HAIR) return null;
        const [left, right] = [across(stripe.from), across(stripe.to)];
        const starts = stripe.from > from - HAIR;
        return (
          <span
            key={index}
            className={`stripe ${stripe.look}${starts ? ' starts' : ''}`}
            style={{
              left: cssPercent(left),
              width: cssPercent(right - left),
              height: cssPercent(stripe.height ?? 1),
            }}
          >
            {stripe.label && (starts || className !== 'day') && <b>{stripe.label}</b>}
          </span>
        );
      })}
      {paint.pins.map(({ at, seat }, index) =>
        at >= from && at < to ? (
          <span
            key={index}
            className={`pin seat-${seat}`}
            style={{ left: cssPercent(across(at)) }}
          />
        ) : null,
      )}
      {children}
    </div>
  );
}

/** The position on the cake under a point of the screen, if a band is there. */
export function positionUnder({
  clientX,
  clientY,
}: {
  clientX: number;
  clientY: number;
}): number | undefined {
  const band = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('.band');
  if (!band) return undefined;
  const { left, width } = band.getBoundingClientRect();
  const [from, to] = [Number(band.dataset.from), Number(band.dataset.to)];
  return from + (to - from) * Math.min(0.999, Math.max(0.001, (clientX - left) / width));
}
