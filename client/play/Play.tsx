import { useState, type ReactNode } from 'react';
import { readPiece } from '#shared/cake/piece.ts';
import { Valuation } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import type { PromptView, SessionView } from '#shared/wire/view.ts';
import { listed } from '#shared/language/lists.ts';
import type { Gauge } from '../answer/PartList.tsx';
import { Practice } from '../answer/Practice.tsx';
import { Turn } from '../answer/Turn.tsx';
import { shareLayers, useGround } from '../cake/ground.ts';
import { keyOf, type SavedLink } from '../connection/links.ts';
import { recall, store } from '../connection/storage.ts';
import type { Live } from '../connection/use-connection.ts';
import { LazySketchEditor } from '../sketch/LazySketchEditor.tsx';
import { hasUnsavedPainting } from '../sketch/unsaved.ts';
import { isPaintedOnce } from '../sketch/painted-once.ts';
import { SketchCard } from '../sketch/SketchCard.tsx';
import { InducedCard } from './InducedCard.tsx';
import { PaintedPlay } from './PaintedPlay.tsx';
import { People } from './People.tsx';
import { Stage } from '../cake/Stage.tsx';
import { WhileWaiting } from './WhileWaiting.tsx';

interface PlayProps {
  link: SavedLink;
  live: Live;
  session: SessionView;
  prompt: PromptView | null;
  /** Shown in place of the waiting message. */
  idle?: ReactNode;
  /** A running deadline, which also leaves no time for practice. */
  clock?: ReactNode;
}

export function usePractice(link: SavedLink): { isDone: boolean; finish: () => void } {
  const [isDone, setDone] = useState(() => recall(keyOf(link, 'practised')) === true);
  const finish = (): void => {
    store(keyOf(link, 'practised'), true);
    setDone(true);
  };
  return { isDone, finish };
}

/** A session from the lobby to the last answer. */
export function Play(props: PlayProps): ReactNode {
  return isPaintedOnce(props.session) ? <PaintedPlay {...props} /> : <LivePlay {...props} />;
}

function LivePlay({ link, live, session, prompt, idle, clock }: PlayProps): ReactNode {
  const ground = useGround(session.resource, session.picture);
  const practice = usePractice(link);
  const [detour, setDetour] = useState<'sketch' | 'practice' | undefined>(() =>
    hasUnsavedPainting(link, session) ? 'sketch' : undefined,
  );
  const { you } = session;
  const shares = session.shares.map(readPiece);
  const gauges = gaugesOf(session);
  const leave = (): void => {
    setDetour(undefined);
  };

  const aside = (
    <>
      {you?.induced && <InducedCard ground={ground} session={session} />}
      <People session={session} ground={ground} />
      {you && !you.induced && (
        <SketchCard
          link={link}
          code={session.code}
          sketch={you.sketch}
          edit={() => {
            setDetour('sketch');
          }}
        />
      )}
    </>
  );

  if (detour === 'sketch')
    return <LazySketchEditor link={link} session={session} ground={ground} close={leave} />;
  if (!practice.isDone && !clock && (detour === 'practice' || (prompt && !you?.hasAnswered))) {
    return (
      <Practice
        ground={ground}
        gauges={gauges}
        aside={aside}
        storageKey={keyOf(link, 'practice')}
        finish={practice.finish}
      />
    );
  }
  if (prompt) {
    return (
      <Turn
        key={prompt.id}
        ground={ground}
        prompt={prompt}
        storageKey={keyOf(link, 'draft')}
        shares={shares}
        kicker={
          <>
            <span className="chip busy">
              {session.round > 1 ? t('Your turn · dividing what is left') : t('Your turn')}
            </span>
            {clock}
          </>
        }
        gauges={gauges}
        isSealed={you?.sealed}
        suggestion={
          you?.sketch?.use === 'suggest' ? Valuation.read(you.sketch.valuation) : undefined
        }
        delivery={live.delivery?.promptId === prompt.id ? live.delivery : undefined}
        send={(answers) => {
          live.send({ promptId: prompt.id, answers });
        }}
        aside={aside}
      />
    );
  }
  return (
    <Stage ground={ground} layers={shareLayers(shares)} aside={aside}>
      {idle ?? <Waiting session={session} mayLeave={link.role === 'seat'} />}
      {you && (
        <div className="row">
          {!practice.isDone && (
            <button
              type="button"
              onClick={() => {
                setDetour('practice');
              }}
            >
              {t('Try a practice question')}
            </button>
          )}
        </div>
      )}
      <WhileWaiting link={link} session={session} />
    </Stage>
  );
}

function Waiting({
  session: { seats },
  mayLeave,
}: {
  session: SessionView;
  mayLeave: boolean;
}): ReactNode {
  const awaited = seats.flatMap(({ name, doing }) => (doing ? { name, doing } : []));
  const names = listed(awaited.map(({ name }) => name));
  return (
    <div className="stack" role="status">
      <h2>{awaited[0] ? t('Waiting for {names}', { names }) : t('One moment…')}</h2>
      {awaited[0] && (
        <p>
          {t(
            '{names} {count, plural, one {is} other {are}} {doing, select, cut {cutting} trim {trimming} other {weighing up}}.',
            { names, count: awaited.length, doing: awaited[0].doing },
          )}
        </p>
      )}
      {mayLeave && (
        <p className="quiet">
          {t(
            'Nothing is needed from you right now. You can close this page and come back later: all your answers are saved.',
          )}
        </p>
      )}
    </div>
  );
}

/** The person's own comes first. */
function gaugesOf({ you, seats }: SessionView): Gauge[] {
  if (!you?.induced) return [];
  return you.induced
    .flatMap((text, seat) =>
      text
        ? {
            seat,
            name: seat === you.seat ? undefined : (seats[seat]?.name ?? ''),
            valuation: Valuation.read(text),
          }
        : [],
    )
    .sort((a, b) => Number(b.seat === you.seat) - Number(a.seat === you.seat));
}
