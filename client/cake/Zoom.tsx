import type { ReactNode } from 'react';
import { toFloat, type Exact } from '#shared/cake/number.ts';
import { pieceOf, slice, widthOf, type Interval, type Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { cssPercent, type Ground, type Layer, type Pin } from './ground.ts';
import type { Lens } from './lens.ts';

interface ZoomProps {
  ground: Ground;
  lens: Lens;
  layers: readonly Layer[];
  pins?: readonly Pin[];
  /** Knives, which are placed over the strip. */
  children?: ReactNode;
  onPick?: (across: number, pixels: number) => void;
}

const MOST_UNIT_TICKS = 120;
const THINNEST_PICTURE = 0.005;

/** The stretch in question, magnified. */
export function Zoom({ ground, lens, layers, pins = [], children, onPick }: ZoomProps): ReactNode {
  const { scale, pictureUrl } = ground;
  const shown = pieceOf(lens.panes.map(({ interval }) => interval));
  const inView = (piece: Piece): Interval[] =>
    shown.flatMap(([from, to]) => slice(piece, from, to));
  const place = ([from, to]: Interval) => {
    const left = lens.across(from, 'start');
    return { left: cssPercent(left), width: cssPercent(lens.across(to) - left) };
  };
  const ticks = scale.isUnitReal
    ? scale.bounds.filter((at) => shown.some(([from, to]) => at.gt(from) && at.lt(to)))
    : [];
  const flagRows = Math.max(0, ...pins.map(({ seat }) => seat)) + 1;
  const flagHeight = (seat: number): string =>
    `calc(4px + ${seat} * min(17px, (100% - 8px) / ${flagRows}))`;
  const named = scale.sections.filter(({ tick }) => !tick);
  const name = (position: Exact): string => scale.point(position, widthOf(shown));

  return (
    <div className="zoom">
      {named.length > 0 && (
        <div className="legend" aria-hidden="true">
          {named.flatMap(({ label, from, to }, index) =>
            inView([[from, to]]).map((interval, at) => (
              <span key={`${index} ${at}`} style={place(interval)}>
                {label}
              </span>
            )),
          )}
        </div>
      )}
      <div className={pictureUrl ? 'strip pictured' : 'strip'}>
        <div
          className="surface"
          aria-hidden="true"
          onClick={({ clientX, currentTarget }) => {
            const { left, width } = currentTarget.getBoundingClientRect();
            onPick?.((clientX - left) / width, width);
          }}
        >
          {lens.panes.map(({ interval }, index) => {
            const [from, width] = [toFloat(interval[0]), toFloat(widthOf([interval]))];
            return (
              <span key={index} className="pane" style={place(interval)}>
                {pictureUrl && width > THINNEST_PICTURE && (
                  <img
                    src={pictureUrl}
                    alt=""
                    style={{ width: cssPercent(1 / width), left: cssPercent(-from / width) }}
                  />
                )}
              </span>
            );
          })}
          {layers.flatMap(({ piece, look, label, height = 1 }, index) =>
            inView(piece).map((interval, at) => (
              <span
                key={`${index} ${at}`}
                className={`stripe starts ${look}`}
                style={{ ...place(interval), height: cssPercent(height) }}
              >
                {label && <b>{label}</b>}
              </span>
            )),
          )}
          {ticks.length <= MOST_UNIT_TICKS &&
            ticks.map((at, index) => (
              <span key={index} className="tick" style={{ left: cssPercent(lens.across(at)) }} />
            ))}
          {pins.map(({ at, seat }, index) => (
            <span
              key={index}
              className={`pin seat-${seat}`}
              style={{ left: cssPercent(lens.across(at, 'start')) }}
            >
              <span className={`swatch seat seat-${seat}`} style={{ top: flagHeight(seat) }} />
            </span>
          ))}
        </div>
        {children}
      </div>
      <div className="ends">
        <span>{startName(ground, item(shown, 0)[0]) ?? name(item(shown, 0)[0])}</span>
        <span>{endName(ground, item(shown, -1)) ?? name(item(shown, -1)[1])}</span>
      </div>
    </div>
  );
}

function startName({ scale, resource }: Ground, position: Exact): string | undefined {
  const section =
    resource.kind === 'segments' && scale.sections.find(({ from }) => from.equals(position));
  return section ? t('start of {place}', { place: section.label }) : undefined;
}

/** A point between two days or segments is named after the later one, which is not in view. */
function endName({ scale, resource }: Ground, interval: Interval): string | undefined {
  if (resource.kind === 'dates') {
    const bound = scale.bounds.findIndex((at) => at.equals(interval[1]));
    return bound > 0
      ? t('end of {place}', { place: scale.point(item(scale.bounds, bound - 1), interval[1]) })
      : undefined;
  }
  const section = scale.sections.find(({ to, tick }) => !tick && to.equals(interval[1]));
  return section && t('end of {place}', { place: section.label });
}
