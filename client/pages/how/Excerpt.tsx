import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { indices, item } from '#shared/lists.ts';
import { stepsOf } from '#shared/record/frame.ts';
import type { SessionRecord, StepText } from '#shared/record/schema.ts';
import { useGround } from '../../cake/ground.ts';
import { Explanation } from '../replay/Explanation.tsx';
import { Stepper } from '../replay/Stepper.tsx';
import { momentsOf } from '../replay/story/moments.ts';
import { Scene } from '../replay/story/scene.ts';
import { tell } from '../replay/story/tell.ts';

interface ExcerptProps {
  record: SessionRecord;
  /** Which steps of its replay to show. By default, all but the draw. */
  only?: (step: StepText, index: number) => boolean;
}

export function Excerpt({ record, only = (_, index) => index > 0 }: ExcerptProps): ReactNode {
  const ground = useGround(record.resource ?? { kind: 'cake' });
  const [place, setPlace] = useState(0);
  const moments = momentsOf(record, false).filter(({ index }) =>
    only(item(stepsOf(record), index), index),
  );
  const { index, beat } = item(moments, place);
  const last = moments.length - 1;
  const scene = new Scene(record, index, {
    seats: indices(record.seats.length),
    isPlain: false,
    isExact: false,
  });
  return (
    <div className="card stack">
      <Stepper
        place={place}
        last={last}
        seek={(to) => {
          setPlace(Math.min(last, Math.max(0, to)));
        }}
      >
        <span className="label grow">
          {t('{place} of {count}', { place: place + 1, count: moments.length })}
        </span>
      </Stepper>
      <Explanation scene={scene} told={tell(scene, beat)} ground={ground} />
    </div>
  );
}
