import { useMemo, useRef, useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { figure } from '#shared/language/numbers.ts';
import { item } from '#shared/lists.ts';
import type { SessionRecord } from '#shared/record/schema.ts';
import { openSeats } from '#shared/record/verify.ts';
import { useGround } from '../../cake/ground.ts';
import { Check, Select } from '../../ui/fields.tsx';
import { Algorithm } from './Algorithm.tsx';
import { Explanation } from './Explanation.tsx';
import { Presenting, fillScreen } from './Presenting.tsx';
import { Standing } from './Standing.tsx';
import { momentsOf, placeOf } from './story/moments.ts';
import { Scene } from './story/scene.ts';
import { tell } from './story/tell.ts';
import { Transport } from './Transport.tsx';
import { useAddress } from './use-address.ts';
import { limitThisRender } from './WorkLimit.tsx';
import './replay.css';

export interface PlayerProps {
  record: SessionRecord;
  picture?: string;
  /** Whether it was opened during play. It then stays on the newest step until someone seeks. */
  isLive?: boolean;
  /** As one part of a longer page, it leaves the address and the keys alone. */
  isEmbedded?: boolean;
  isPlain: boolean;
  setPlain: (isPlain: boolean) => void;
}

const SPEEDS = [0.5, 1, 2, 4, 8].map((speed) => [speed, `${figure(speed)}×`] as const);
const VIEWS = [
  ['family', t('A family', {}, 'told for')],
  ['teaching', t('A class', {}, 'told for')],
] as const;

export function Player({
  record,
  picture,
  isLive,
  isEmbedded,
  isPlain,
  setPlain,
}: PlayerProps): ReactNode {
  limitThisRender();
  const ground = useGround(record.resource ?? { kind: 'cake' }, picture);
  const moments = useMemo(() => momentsOf(record, isPlain), [record, isPlain]);
  const [chosen, choose] = useAddress(isEmbedded ? undefined : 'step');
  const [presents, setPresents] = useAddress(isEmbedded ? undefined : 'present');
  const top = useRef<HTMLDivElement>(null);
  const last = moments.length - 1;
  const place = chosen ? placeOf(moments, chosen) : isLive ? last : 0;
  const { index, beat, label, chapter } = item(moments, place);
  const seek = (wanted: number): void => {
    const to = Math.min(last, Math.max(0, wanted));
    choose(isLive && to === last && !record.finishedAt ? undefined : item(moments, to).label);
    if ((top.current?.getBoundingClientRect().top ?? 0) < 0) top.current?.scrollIntoView();
  };

  const open = openSeats(record);
  const [viewpoint, setViewpoint] = useState<string>();
  const viewpoints = [
    ...(open.length > 1 ? [['all', t('Everyone’s values')] as const] : []),
    ...open.map((seat) => [String(seat), item(record.seats, seat).name] as const),
    ['public', t('The public')] as const,
  ];
  const seenAs = viewpoint ?? item(viewpoints, 0)[0];
  const [showsAlgorithm, setShowsAlgorithm] = useState(false);
  const [isExact, setExact] = useState(false);
  const [speed, setSpeed] = useState(1);

  const seats = open.filter((seat) => seenAs === 'all' || seenAs === String(seat));
  const scene = new Scene(record, index, { seats, isPlain, isExact: isExact && !isPlain });
  const shown = { scene, ground, told: tell(scene, beat) };
  const position = { place, last, seek };
  const title = t('Step {step} of {last} · {chapter}', {
    step: label,
    last: item(moments, last).label,
    chapter,
  });
  const chapters = moments.flatMap((moment, at) =>
    moment.chapter === moments[at - 1]?.chapter ? [] : [[at, moment.chapter] as const],
  );
  const algorithm = showsAlgorithm && !isPlain && <Algorithm scene={scene} beat={beat} />;

  if (presents) {
    return (
      <Presenting
        {...{ shown, position, algorithm }}
        label={title}
        toggleAlgorithm={
          isPlain
            ? undefined
            : () => {
                setShowsAlgorithm(!showsAlgorithm);
              }
        }
        leave={() => {
          setPresents(undefined);
          if (document.fullscreenElement) void document.exitFullscreen();
        }}
      />
    );
  }
  return (
    <div className="stage" ref={top}>
      <div className="stack tight">
        <Transport {...position} speed={speed} hasKeys={!isEmbedded} />
        <section className="card stack tight">
          <p className="label">{title}</p>
          <Explanation {...shown} />
          {seats.length < record.seats.length && (
            <small>
              {seats.length > 0
                ? t('Only the answers of {names} are shown.', { names: scene.all(seats) })
                : t('Nobody’s answers are shown: only cuts, marks and who took what.')}
            </small>
          )}
        </section>
      </div>
      <div className="stack">
        {isPlain && !shown.told.division && <Standing {...shown} />}
        <section className="card stack tight">
          <div className="columns chapter">
            <Select
              label={t('Chapter')}
              value={chapters.findLast(([at]) => at <= place)?.[0] ?? 0}
              options={chapters}
              onChange={seek}
            />
            <Select
              label={t('Told for')}
              value={isPlain ? 'family' : 'teaching'}
              options={VIEWS}
              onChange={(view) => {
                setPlain(view === 'family');
              }}
            />
          </div>
          <div className="row">
            {!isPlain && (
              <Check
                label={t('Show the algorithm')}
                value={showsAlgorithm}
                onChange={setShowsAlgorithm}
              />
            )}
            <button
              type="button"
              onClick={() => {
                setPresents('1');
                fillScreen();
              }}
            >
              {t('Present')}
            </button>
          </div>
          {algorithm}
          <details>
            <summary>{t('More settings')}</summary>
            <div className="columns">
              <Select
                label={t('View as')}
                value={seenAs}
                options={viewpoints}
                onChange={setViewpoint}
              />
              <Select label={t('Speed')} value={speed} options={SPEEDS} onChange={setSpeed} />
            </div>
            {!isPlain && <Check label={t('Exact fractions')} value={isExact} onChange={setExact} />}
          </details>
        </section>
        {!isPlain && <Standing {...shown} />}
      </div>
    </div>
  );
}
