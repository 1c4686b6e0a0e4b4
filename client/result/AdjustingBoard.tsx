import { useRef, useState, type PointerEvent, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { sharesOf, type Stretch } from '#shared/offers/estimate.ts';
import { pieceOfSpan, type Layout } from '#shared/plans/rules.ts';
import { staysIn } from '#shared/plans/stays.ts';
import { unitAt, unitCount } from '#shared/resource/scale.ts';
import { positionUnder } from '../cake/Band.tsx';
import { Board } from '../cake/Board.tsx';
import { shareLayers } from '../cake/ground.ts';
import { exactShare } from '../cake/lens.ts';
import { stayKind } from '../resource-editor/house-rules.ts';
import { Check } from '../ui/fields.tsx';
import { Who } from '../ui/Who.tsx';
import { given, spanAt, swapped } from './edits.ts';
import type { Scene } from './scene.ts';

interface AdjustingBoardProps {
  scene: Scene;
  layout: Layout;
  stays: Stretch[];
  onChange: (stays: Stretch[]) => void;
}

/** The calendar itself as the control: swap two stays, or give what is touched to someone. */
export function AdjustingBoard({ scene, layout, stays, onChange }: AdjustingBoardProps): ReactNode {
  const { ground, outcome } = scene;
  const { scale, blocks } = layout;
  const kind = stayKind(ground.resource);
  /** The seat that gets what is touched. Without one, two taps swap. */
  const [receiver, setReceiver] = useState<number>();
  const [isByUnit, setByUnit] = useState(false);
  const [picked, setPicked] = useState<Stretch>();
  const [preview, setPreview] = useState<Stretch[]>();
  const firstUnit = useRef<number>(undefined);

  const sharesIn = (some: Stretch[]) => sharesOf(some, scale.bounds, outcome.names.length);
  const joined = (some: Stretch[]): Stretch[] => staysIn(layout, sharesIn(some)) ?? some;
  const choose = (seat?: number) => () => {
    setReceiver(seat);
    setPicked(undefined);
  };

  function painted(seat: number, a: number, b: number): Stretch[] {
    const [first, last] = [Math.min(a, b), Math.max(a, b)];
    const span = isByUnit
      ? { from: first, to: last + 1 }
      : { from: spanAt(blocks, first).from, to: spanAt(blocks, last).to };
    return joined(given(stays, span, seat));
  }

  // Nothing changes until the finger lifts, since a touch that turns into scrolling is cancelled.
  function follow(event: PointerEvent): void {
    const position = positionUnder(event);
    const unit = position === undefined ? undefined : unitAt(scale, exactShare(position));
    if (event.type === 'pointerdown') firstUnit.current = unit;
    const first = firstUnit.current;
    if (first === undefined) return;
    const next =
      receiver === undefined || unit === undefined ? preview : painted(receiver, first, unit);
    if (event.type !== 'pointerup') {
      setPreview(next);
      return;
    }
    abandon();
    const touched = spanAt(joined(stays), first);
    if (next) onChange(next);
    else if (!picked) setPicked(touched);
    else {
      onChange(joined(swapped(stays, picked, touched)));
      setPicked(undefined);
    }
  }

  function abandon(): void {
    firstUnit.current = undefined;
    setPreview(undefined);
  }

  const layers = shareLayers(sharesIn(preview ?? stays));
  if (picked) layers.push({ piece: pieceOfSpan(scale, picked), look: 'window' });
  const swapping = picked
    ? t('Now tap the {kind, select, stay {stay} turn {turn} other {piece}} to swap it with.', {
        kind,
      })
    : t('Tap one {kind, select, stay {stay} turn {turn} other {piece}}, then another.', { kind });
  return (
    <>
      <div className="row tools" role="group" aria-label={t('What a tap does')}>
        <button type="button" aria-pressed={receiver === undefined} onClick={choose()}>
          {t('Swap two {kind, select, stay {stays} turn {turns} other {pieces}}', { kind })}
        </button>
        {outcome.names.map((name, seat) => (
          <button key={seat} type="button" aria-pressed={receiver === seat} onClick={choose(seat)}>
            <Who seat={seat}>{t('Give to {name}', { name })}</Who>
          </button>
        ))}
      </div>
      <p className="quiet" role="status">
        {receiver === undefined
          ? swapping
          : t('Tap, or drag sideways over, what {name} should get.', {
              name: outcome.names[receiver],
            })}
      </p>
      {receiver !== undefined && blocks.length < unitCount(scale) && (
        <Check
          label={t('Single days, whatever the changeover day')}
          value={isByUnit}
          onChange={setByUnit}
        />
      )}
      <div
        className="adjusting"
        onPointerDown={follow}
        onPointerMove={follow}
        onPointerUp={follow}
        onPointerCancel={abandon}
        onPointerLeave={abandon}
      >
        <Board ground={ground} layers={layers} label={t('The shares as adjusted')} />
      </div>
    </>
  );
}
