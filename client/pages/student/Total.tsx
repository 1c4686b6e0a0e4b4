import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { Points } from '#shared/wire/view.ts';
import { rich } from '../../language/rich.tsx';
import { pointsText } from './points.ts';

export function Total({ points }: { points?: Points }): ReactNode {
  if (points?.total === undefined || points.rounds.length === 0) return null;
  const drawn = points.rounds.find(({ round }) => round === points.drawn);
  return (
    <p>
      {rich('Your total: <b>{points}</b>.', { points: pointsText(points.total) })}{' '}
      {drawn &&
        t('The lot has drawn round {round} for payment: {points}.', {
          round: drawn.round,
          points: pointsText(drawn.points),
        })}
    </p>
  );
}
