import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { SessionView } from '#shared/wire/view.ts';
import { listed } from '#shared/language/lists.ts';
import { summaryOf } from '#shared/resource/resource.ts';
import { Board } from '../cake/Board.tsx';
import { useGround } from '../cake/ground.ts';
import type { SavedLink } from '../connection/links.ts';
import { LazySketchEditor } from '../sketch/LazySketchEditor.tsx';
import { layersOf, levelsOf } from '../sketch/levels.ts';
import { hasUnsavedPainting } from '../sketch/unsaved.ts';
import { focusOnce } from '../ui/focus.ts';
import { InducedCard } from './InducedCard.tsx';
import { People, isPainting } from './People.tsx';
import { Planning } from './Planning.tsx';
import { WhileWaiting } from './WhileWaiting.tsx';

interface PaintedPlayProps {
  link: SavedLink;
  session: SessionView;
  idle?: ReactNode;
  clock?: ReactNode;
}

/** A session in which everyone paints once, and then waits for the plan. */
export function PaintedPlay({ link, session, idle, clock }: PaintedPlayProps): ReactNode {
  const ground = useGround(session.resource, session.picture);
  const { you, seats } = session;
  const sketch = you?.sketch?.use === 'answer' ? you.sketch : undefined;
  const [isChanging, setChanging] = useState(
    () => sketch !== undefined && hasUnsavedPainting(link, session),
  );
  const isPaused = link.role === 'member' && idle !== undefined;
  const canPaint = you && !seats[you.seat]?.bot && !isPaused;
  const points = you?.induced && <InducedCard ground={ground} session={session} />;

  if (canPaint && (!sketch || isChanging)) {
    return (
      <>
        {clock && <div className="row">{clock}</div>}
        <LazySketchEditor
          link={link}
          session={session}
          ground={ground}
          close={sketch && (() => setChanging(false))}
        />
        {points}
        <People session={session} ground={ground} />
      </>
    );
  }
  const summary = summaryOf(ground.resource);
  return (
    <div className="stage">
      <div className="stack">
        <section className="card stack">
          {canPaint && (
            <div className="row">
              <span className="chip good" tabIndex={-1} ref={focusOnce}>
                {t('Your sketch is saved')}
              </span>
              <button type="button" className="plain" onClick={() => setChanging(true)}>
                {t('Change my sketch')}
              </button>
            </div>
          )}
          {idle ?? <Progress session={session} />}
          {canPaint && link.role === 'seat' && !session.planning && (
            <p className="quiet">
              {t(
                'You can close this page. Once everyone has painted, open the invitation again on this device to see the plan.',
              )}
            </p>
          )}
          <WhileWaiting link={link} session={session} />
        </section>
        <People session={session} ground={ground} />
      </div>
      <div className="stack">
        <section className="card stack">
          <h2 className="label">{sketch ? t('Your sketch') : summary}</h2>
          <Board
            ground={ground}
            layers={sketch ? layersOf(ground.scale, levelsOf(ground.scale, sketch.valuation)) : []}
            label={sketch ? t('What you marked of: {summary}', { summary }) : summary}
          />
        </section>
        {points}
      </div>
    </div>
  );
}

function Progress({ session: { seats, planning } }: { session: SessionView }): ReactNode {
  const awaited = planning ? [] : seats.filter(isPainting).map(({ name }) => name);
  return awaited.length > 0 ? (
    <h2 aria-live="polite">
      {t('Waiting for {names} to paint', { names: listed(awaited), count: awaited.length })}
    </h2>
  ) : (
    <Planning />
  );
}
