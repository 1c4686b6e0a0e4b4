import { useState, type ReactNode } from 'react';
import { WHOLE, edgesOf, writePiece, type Piece } from '#shared/cake/piece.ts';
import { item } from '#shared/lists.ts';
import { sharesOf } from '#shared/offers/estimate.ts';
import { layoutOf, pieceOfSpan } from '#shared/plans/rules.ts';
import { staysIn } from '#shared/plans/stays.ts';
import { isCalendar } from '#shared/resource/resource.ts';
import { nearestBound } from '#shared/resource/scale.ts';
import { haveSameShares } from '#shared/wire/offer.ts';
import { listed } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { pieceText, shareLayers } from '../cake/ground.ts';
import type { MovableKnife } from '../cake/knife-moves.ts';
import { KnifeField, Knives } from '../cake/Knife.tsx';
import { Lens } from '../cake/lens.ts';
import { Zoom } from '../cake/Zoom.tsx';
import { call } from '../connection/api.ts';
import { Action } from '../ui/Action.tsx';
import { Select } from '../ui/fields.tsx';
import { focusOnce } from '../ui/focus.ts';
import { useBackStep } from '../ui/use-back-step.ts';
import { AdjustingBoard } from './AdjustingBoard.tsx';
import { withEdge } from './edits.ts';
import { MyShare } from './MyShare.tsx';
import type { Scene } from './scene.ts';
import { Warnings } from './Warnings.tsx';

interface AdjusterProps {
  scene: Scene;
  /** In whole units. */
  start: Piece[];
  close: () => void;
}

/** Makes a proposal out of a division, a whole unit at a time. */
export function Adjuster({ scene, start, close }: AdjusterProps): ReactNode {
  const { link, session, ground, outcome } = scene;
  const { scale, resource } = ground;
  const { bounds } = scale;
  const layout = layoutOf(resource, session.rules ?? {}, scale);
  const [history, setHistory] = useState(() => [staysIn(layout, start) ?? []]);
  const stays = item(history, -1);
  const shares = sharesOf(stays, bounds, outcome.names.length);
  const change = (next: typeof stays): void => {
    setHistory([...history, next]);
  };

  useBackStep('adjusting', close);

  const knives = stays.slice(1).map((right, at): MovableKnife => ({
    label: t('Boundary {number}', { number: at + 1 }),
    position: item(bounds, right.from),
    gap: item(WHOLE, 0),
    range: [item(bounds, item(stays, at).from), item(bounds, right.to)],
    move: (wanted) => {
      const next = withEdge(stays, at, nearestBound(bounds, wanted));
      if (item(next, at).to !== right.from) change(next);
    },
    keepsToUnits: true,
  }));

  async function propose(): Promise<void> {
    if (haveSameShares(shares.map(writePiece), start.map(writePiece)))
      throw new Error(t('Nothing has changed yet.'));
    const stretches = stays.filter(({ seat }, at) => seat !== stays[at + 1]?.seat);
    await call('POST', `/sessions/${link.code}/offers`, { token: link.token, body: { stretches } });
    close();
  }

  const lens = new Lens(WHOLE, edgesOf(start), 0.1);
  const emptyHanded = outcome.names.filter((_, seat) => shares[seat]?.length === 0);
  const people = outcome.names.map((name, seat) => [seat, name] as const);
  return (
    <section className="card stack cutting">
      <h2 tabIndex={-1} ref={focusOnce}>
        {t('Adjust it, then propose it')}
      </h2>
      {isCalendar(resource) ? (
        <AdjustingBoard scene={scene} layout={layout} stays={stays} onChange={change} />
      ) : (
        <Zoom ground={ground} lens={lens} layers={shareLayers(shares)}>
          <Knives knives={knives} scale={scale} lens={lens} />
        </Zoom>
      )}
      <details open={!isCalendar(resource)}>
        <summary>{t('Change it in a list')}</summary>
        <div className="columns">
          {stays.map((stay, at) => (
            <Select
              key={at}
              label={pieceText(ground, pieceOfSpan(scale, stay))}
              value={stay.seat}
              options={people}
              onChange={(seat) => {
                change(stays.with(at, { ...stay, seat }));
              }}
            />
          ))}
        </div>
        <div className="columns">
          {knives.map((knife, at) => (
            <KnifeField key={at} knife={knife} scale={scale} />
          ))}
        </div>
      </details>
      <MyShare {...scene} shares={shares} />
      <div className="vote pinned">
        <div role="status">{history.length > 1 && <Warnings scene={scene} shares={shares} />}</div>
        <div className="row">
          <Action
            key={history.length}
            look="primary"
            run={propose}
            confirmation={
              emptyHanded.length > 0
                ? t('{names} would get nothing. Propose it anyway?', {
                    names: listed(emptyHanded),
                    count: emptyHanded.length,
                  })
                : undefined
            }
          >
            {t('Propose this')}
          </Action>
          {history.length > 1 && (
            <button
              type="button"
              className="plain"
              onClick={() => {
                setHistory(history.slice(0, -1));
              }}
            >
              {t('Undo')}
            </button>
          )}
          <button type="button" className="plain" onClick={close}>
            {t('Cancel')}
          </button>
        </div>
      </div>
    </section>
  );
}
