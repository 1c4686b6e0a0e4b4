import { useState, type ReactNode } from 'react';
import { percent, ratio, type Exact } from '#shared/cake/number.ts';
import { edgesOf, union, without } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import type { Ground } from '../cake/ground.ts';
import { nearestKnife, pointedAt } from '../cake/knife-moves.ts';
import { KnifeField, Knives } from '../cake/Knife.tsx';
import { Lens } from '../cake/lens.ts';
import { profileLayers } from '../cake/profile.ts';
import { Zoom } from '../cake/Zoom.tsx';
import { withShare } from './draft.ts';
import { PartList, type Gauge } from './PartList.tsx';
import type { Exercise } from './scene.ts';
import { ShareBars, ShareField } from './ShareBars.tsx';

export function ExerciseView({
  ground,
  exercise,
  gauges,
}: {
  ground: Ground;
  exercise: Exercise;
  gauges: Gauge[];
}): ReactNode {
  const { piece, parts, compared, knives, shares, setShares, heading } = exercise;
  const { scale } = ground;
  const [setBefore, setSetBefore] = useState<number[]>([]);
  // Moving a bar clears whatever was typed and not usable.
  const [draggings, setDraggings] = useState(0);
  const reach = union(knives.map(({ gap }) => gap));
  const lens = shares
    ? new Lens(piece, edgesOf(parts.map((part) => part.piece)), 0.22)
    : new Lens(
        piece,
        knives.flatMap(({ gap }) => gap),
        0.25,
      );
  const outOfReach = shares ? [] : without(piece, reach);

  function setShare(index: number, share: Exact): void {
    if (shares) setShares?.(withShare(shares, index, share, setBefore));
    setSetBefore([...setBefore.filter((at) => at !== index), index]);
  }

  function pick(across: number, pixels: number): void {
    const knife = nearestKnife(knives, lens.positionAt(across));
    knife?.move(pointedAt(scale, lens, across, pixels, knife));
  }

  const profile = gauges[0] ? profileLayers(gauges[0].valuation) : [];
  return (
    <section className={shares ? 'exercise sharing stack' : 'exercise cutting stack'}>
      {heading && <h3>{heading}</h3>}
      <div>
        {shares && (
          <ShareBars
            parts={parts}
            shares={shares}
            lens={lens}
            set={(index, share) => {
              setShare(index, share);
              setDraggings(draggings + 1);
            }}
          />
        )}
        <Zoom
          ground={ground}
          lens={lens}
          layers={[...parts, ...profile, { piece: outOfReach, look: 'out-of-reach' }]}
          onPick={pick}
        >
          <Knives knives={knives} scale={scale} lens={lens} />
        </Zoom>
      </div>
      {outOfReach.length > 0 && (
        <small>
          {t(
            'Your earlier answers keep the {count, plural, one {knife} other {knives}} out of the barred stretches.',
            { count: knives.length },
          )}
        </small>
      )}
      <PartList
        ground={ground}
        parts={compared}
        gauges={gauges}
        within={shares && piece}
        trailing={
          shares &&
          ((index) => (
            <ShareField
              key={draggings}
              name={item(compared, index).name}
              share={item(shares, index)}
              set={(share) => {
                setShare(index, share);
              }}
            />
          ))
        }
      />
      {shares && shares.length > 2 && (
        <div className="row">
          <button
            type="button"
            className="plain"
            onClick={() => setShares?.(shares.map(() => ratio(1, shares.length)))}
          >
            {t('Set each to {percent}', { percent: percent(ratio(1, shares.length)) })}
          </button>
        </div>
      )}
      {knives.length > 0 && (
        <details>
          <summary>
            {t('Type the {count, plural, one {position} other {positions}} instead', {
              count: knives.length,
            })}
          </summary>
          <div className="columns">
            {knives.map((knife) => (
              <KnifeField key={knife.label} knife={knife} scale={scale} />
            ))}
          </div>
        </details>
      )}
    </section>
  );
}
