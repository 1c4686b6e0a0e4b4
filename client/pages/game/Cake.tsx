import type { PointerEvent, ReactNode } from 'react';
import { indices, item } from '#shared/lists.ts';
import { FLAVOURS, type Wedge } from './flavours.ts';
import { TOPPINGS } from './Topping.tsx';

export interface Slice {
  wedges: Wedge[];
  /** How far it is drawn out from the middle. */
  pull?: number;
  label?: string;
  isDimmed?: boolean;
}

interface CakeProps {
  slices: Slice[];
  label: string;
  /** In turns. */
  knife?: number;
  /** Draws a lone slice larger, in the middle of its plate. */
  isPortion?: boolean;
  onPoint?: (turn: number) => void;
}

const RADIUS = 100;
/** The cake is seen from a chair, not from above. */
const TILT = 0.62;
const [SPONGE, CREAM, JAM] = ['#e7bd78', '#fff4dc', '#c9485b'];
/** From the plate up. Each is the cake's outline again, drawn a little higher. */
const LAYERS = [
  ...indices(5).map(() => SPONGE),
  ...[CREAM, JAM, CREAM],
  ...indices(5).map(() => SPONGE),
  ...indices(3).map(() => undefined),
];
const RISE = 2.2;
const HEIGHT = LAYERS.length * RISE;
const BOX = { x: -140, y: -125, width: 280, height: 220 };

type Spot = [x: number, y: number];

function spot(turn: number, radius: number, [x, y]: Spot = [0, 0]): Spot {
  const angle = 2 * Math.PI * turn;
  return [x + radius * Math.sin(angle), y - radius * TILT * Math.cos(angle)];
}

function outline({ from, to }: Wedge, centre: Spot): string {
  const [start, end] = [from, to].map((turn) => spot(turn, RADIUS, centre).join(' '));
  return `M${centre.join(' ')}L${start}A${RADIUS} ${RADIUS * TILT} 0 0 1 ${end}Z`;
}

/** So many to the turn, spread evenly over a wedge. */
function spread({ from, to }: Wedge, perTurn: number): number[] {
  const count = Math.floor((to - from) * perTurn + 0.35);
  return indices(count).map((index) => from + ((to - from) * (index + 0.5)) / count);
}

function middleOf({ wedges }: Slice): number {
  return ((wedges[0]?.from ?? 0) + (wedges.at(-1)?.to ?? 0)) / 2;
}

export function Cake({ slices, label, knife, isPortion, onPoint }: CakeProps): ReactNode {
  const zoom = isPortion ? 1.4 : 1;
  const placed = slices.flatMap((slice) => {
    const centre = spot(middleOf(slice), isPortion ? -52 : (slice.pull ?? 0));
    return slice.wedges.map((wedge) => ({
      wedge,
      centre,
      ...item(FLAVOURS, wedge.flavour),
      slice,
    }));
  });

  function point(event: PointerEvent): void {
    const { left, top, width } = event.currentTarget.getBoundingClientRect();
    const x = ((event.clientX - left) * BOX.width) / width + BOX.x;
    const y = ((event.clientY - top) * BOX.width) / width + BOX.y + HEIGHT;
    onPoint?.((Math.atan2(x, -y / TILT) / (2 * Math.PI) + 1) % 1);
  }

  return (
    <svg
      className={knife === undefined ? 'cake' : 'cake under-knife'}
      viewBox={Object.values(BOX)
        .map((length) => length / zoom)
        .join(' ')}
      role="img"
      aria-label={label}
      onPointerDown={point}
      onPointerMove={(event) => {
        if (knife !== undefined && event.buttons > 0) point(event);
      }}
    >
      <ellipse className="dish" cy={4} rx={136 / zoom} ry={(136 * TILT) / zoom} />
      <ellipse className="dish" cy={2} rx={120 / zoom} ry={(120 * TILT) / zoom} />
      {LAYERS.map((colour, layer) => (
        <g key={layer} transform={`translate(0 ${-layer * RISE})`}>
          {placed.map(({ wedge, centre, icing }, index) => (
            <path
              key={index}
              d={outline(wedge, centre)}
              fill={colour ?? `color-mix(in srgb, ${icing} 84%, black)`}
            />
          ))}
        </g>
      ))}
      <g transform={`translate(0 ${-HEIGHT})`}>
        {placed.map(({ wedge, centre, icing }, index) => (
          <path key={index} d={outline(wedge, centre)} fill={icing} />
        ))}
        {placed.flatMap(({ wedge, centre, id }, index) => [
          ...spread(wedge, 42).map((turn) => {
            const [cx, cy] = spot(turn, RADIUS - 7, centre);
            return (
              <ellipse
                key={`${index} rim ${turn}`}
                className="piping"
                {...{ cx, cy }}
                rx={6}
                ry={4.6}
              />
            );
          }),
          ...[
            ...spread(wedge, 6).map((turn) => spot(turn, 42, centre)),
            ...spread(wedge, 12).map((turn) => spot(turn, 70, centre)),
          ].map((at, place) => (
            <g key={`${index} ${place}`} transform={`translate(${at.join(' ')})`}>
              {TOPPINGS[id]}
            </g>
          )),
        ])}
        {placed.map(
          ({ wedge, centre, slice }, index) =>
            slice.isDimmed && <path key={index} className="veil" d={outline(wedge, centre)} />,
        )}
        {knife !== undefined && <Knife turn={knife} />}
        {slices.map(
          (slice, index) =>
            slice.label && (
              <g
                key={index}
                className="flag"
                transform={`translate(${spot(middleOf(slice), RADIUS + 14).join(' ')})`}
              >
                <circle r={11} />
                <text y={4.5}>{slice.label}</text>
              </g>
            ),
        )}
      </g>
    </svg>
  );
}

function Knife({ turn }: { turn: number }): ReactNode {
  const [heel, end] = [spot(turn, RADIUS + 4), spot(turn, RADIUS + 33)];
  return (
    <g strokeLinecap="round">
      <path d={`M0 0L${heel.join(' ')}`} stroke="#3d444b" strokeWidth={5.5} />
      <path d={`M0 0L${heel.join(' ')}`} stroke="#f1f4f7" strokeWidth={3.5} />
      <path className="handle" d={`M${heel.join(' ')}L${end.join(' ')}`} strokeWidth={11} />
    </g>
  );
}
