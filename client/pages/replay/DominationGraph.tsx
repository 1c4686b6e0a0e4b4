import type { ReactNode } from 'react';

import { listed } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { clipped } from '#shared/words.ts';

const CORNERS = [
  [60, 38],
  [200, 38],
  [200, 132],
  [60, 132],
] as const;
const RADIUS = 15;
export const MOST_NODES = CORNERS.length;

function Arrow({ from, to, isNew }: { from: number; to: number; isNew: boolean }): ReactNode {
  const [[x1, y1], [x2, y2]] = [CORNERS[from] ?? CORNERS[0], CORNERS[to] ?? CORNERS[0]];
  const length = Math.hypot(x2 - x1, y2 - y1);
  const [dx, dy] = [(x2 - x1) / length, (y2 - y1) / length];
  // Drawn a little to one side, so that two opposite arrows stay apart.
  const point = (along: number): string =>
    `${x1 + dx * along - dy * 5} ${y1 + dy * along + dx * 5}`;
  return (
    <path
      className={isNew ? 'new' : undefined}
      d={`M${point(RADIUS + 3)}L${point(length - RADIUS - 6)}`}
      markerEnd="url(#arrowhead)"
    />
  );
}

export function DominationGraph({
  arrows,
  names,
}: {
  arrows: { seat: number; dominates: number[]; fresh: number[] }[];
  names: string[];
}): ReactNode {
  const sentences = arrows
    .filter(({ dominates }) => dominates.length > 0)
    .map(({ seat, dominates }) =>
      t('{name} dominates {others}.', {
        name: names[seat],
        others: listed(dominates.map((other) => names[other] ?? '')),
      }),
    );
  return (
    <svg
      className="graph"
      viewBox="0 0 260 172"
      role="img"
      aria-label={sentences.join(' ') || t('No domination is known.')}
    >
      <marker
        id="arrowhead"
        viewBox="0 0 8 8"
        refX={5}
        refY={4}
        markerUnits="userSpaceOnUse"
        markerWidth={10}
        markerHeight={10}
        orient="auto"
      >
        <polygon points="0 0, 8 4, 0 8" />
      </marker>
      {arrows.flatMap(({ seat, dominates, fresh }) =>
        dominates.map((other) => (
          <Arrow key={`${seat} ${other}`} from={seat} to={other} isNew={fresh.includes(other)} />
        )),
      )}
      {names.map((name, seat) => {
        const [x, y] = CORNERS[seat] ?? CORNERS[0];
        return (
          <g key={seat}>
            <foreignObject x={x - RADIUS} y={y - RADIUS} width={2 * RADIUS} height={2 * RADIUS}>
              <span className={`node seat seat-${seat}`} />
            </foreignObject>
            <text x={x} y={seat < 2 ? y - 22 : y + 32}>
              {clipped(name, 14)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
