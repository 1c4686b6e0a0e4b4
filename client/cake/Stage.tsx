import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { isCalendar, summaryOf } from '#shared/resource/resource.ts';
import { Board } from './Board.tsx';
import type { Ground, Layer } from './ground.ts';

interface StageProps {
  ground: Ground;
  layers: Layer[];
  onPick?: (position: number) => void;
  /** The children draw the whole too, so a phone need not show the same bar below them. */
  hasOwnBar?: boolean;
  aside: ReactNode;
  children: ReactNode;
}

/** The layout of every screen of play: what to do now, and beside it the whole thing. */
export function Stage({
  ground,
  layers,
  onPick,
  hasOwnBar,
  aside,
  children,
}: StageProps): ReactNode {
  const summary = summaryOf(ground.resource);
  const isDoubled = hasOwnBar && !ground.pictureUrl && !isCalendar(ground.resource);
  return (
    <div className="stage">
      <section className="card stack">{children}</section>
      <div className="stack">
        <section className={isDoubled ? 'card stack beside-only' : 'card stack'}>
          <h2 className="label">{summary}</h2>
          <Board
            ground={ground}
            layers={layers}
            onPick={onPick}
            label={t('Who holds what of: {summary}', { summary })}
          />
        </section>
        {aside}
      </div>
    </div>
  );
}
