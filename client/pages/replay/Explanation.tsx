import type { ReactNode } from 'react';
import { edgesOf } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { Board } from '../../cake/Board.tsx';
import { shareLayers, type Ground } from '../../cake/ground.ts';
import { Lens } from '../../cake/lens.ts';
import { Zoom } from '../../cake/Zoom.tsx';
import { ShareList } from '../../result/ShareList.tsx';
import { Swatch, Who, seatLook } from '../../ui/Who.tsx';
import { FiguresTable } from './FiguresTable.tsx';
import { PartsDiagram } from './PartsDiagram.tsx';
import type { Scene } from './story/scene.ts';
import type { Told } from './story/told.ts';
import './explanation.css';

export interface Shown {
  scene: Scene;
  told: Told;
  ground: Ground;
}

/** One moment: what happens, a picture of it, the figures that decide it, and why. */
export function Explanation({ scene, told, ground }: Shown): ReactNode {
  const figures = told.figures?.rows.length ? <FiguresTable figures={told.figures} /> : undefined;
  const { isPlain } = scene.audience;
  return (
    <div className="explanation">
      <p className="sentence" aria-live="polite">
        {told.sentence}
      </p>
      <div className="evidence">
        <Picture scene={scene} told={told} ground={ground} />
        {!isPlain && figures}
      </div>
      <div className="why">
        <ul className="reasons">
          {told.reasons.map(({ text, seat, isKey }, index) => (
            <li key={index} className={isKey ? 'key' : undefined}>
              {seat !== undefined && <Swatch look={seatLook(seat)} />}
              <span>{text}</span>
            </li>
          ))}
        </ul>
        {isPlain && <Division scene={scene} told={told} ground={ground} />}
        {isPlain && figures && (
          <details>
            <summary>{t('Show the figures')}</summary>
            {figures}
          </details>
        )}
      </div>
    </div>
  );
}

/** Whether the moment's own picture is of the whole. */
export function showsWhole({ diagram, drawing, profiles }: Told): boolean {
  return !diagram && !drawing?.focus.length && !profiles?.length;
}

function Picture({ scene, told, ground }: Shown): ReactNode {
  const { diagram, drawing, profiles } = told;
  // A family sees the thing itself, unless rounds have to be compared.
  const prefersDrawing =
    scene.audience.isPlain && drawing && diagram?.rows.length === 1 && !diagram.keepsLeft;
  if (diagram && !prefersDrawing) return <PartsDiagram diagram={diagram} name={scene.name} />;
  if (drawing?.focus.length) {
    const { focus, layers, pins } = drawing;
    const lens = new Lens(focus, edgesOf(layers.map(({ piece }) => piece)), 0.04);
    return <Zoom ground={ground} lens={lens} layers={layers} pins={pins} />;
  }
  if (!profiles?.length) return <Whole scene={scene} told={told} ground={ground} />;
  return (
    <div className="profiles">
      {profiles.map(({ seat, layers }) => (
        <div key={seat}>
          <Who seat={seat}>{scene.name(seat)}</Who>
          <Board
            compact
            ground={ground}
            layers={layers}
            label={t('What {name} values', { name: scene.name(seat) })}
          />
        </div>
      ))}
      <small>{t('The higher, the more a stretch is worth to them.')}</small>
    </div>
  );
}

export function Whole({ scene, told: { division, drawing }, ground }: Shown): ReactNode {
  return (
    <div className="stack tight whole">
      <Board
        ground={ground}
        layers={[...shareLayers(division ?? scene.shares), ...(drawing?.layers ?? [])]}
        pins={drawing?.pins}
        label={t('Who holds what at this step')}
      />
      <div className="row">
        {scene.shares.map((_, seat) => (
          <Who key={seat} seat={seat}>
            {scene.name(seat)}
          </Who>
        ))}
      </div>
    </div>
  );
}

export function Division({ scene, told: { division }, ground }: Shown): ReactNode {
  const names = scene.record.seats.map(({ name }) => name);
  return division && <ShareList ground={ground} shares={division} names={names} />;
}
