import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { indices, item } from '#shared/lists.ts';
import { PROTOCOL_NAMES, queryBoundOf } from '#shared/protocols/catalogue.ts';
import { frameAt } from '#shared/record/frame.ts';
import { sizeText } from '../../cake/ground.ts';
import { DominationGraph, MOST_NODES } from './DominationGraph.tsx';
import { Division, Whole, showsWhole, type Shown } from './Explanation.tsx';
import { FiguresTable } from './FiguresTable.tsx';
import { newlyDominatedBy } from './story/leads.ts';
import { buildsLeads } from './story/moments.ts';
import type { Scene } from './story/scene.ts';
import type { Cell } from './story/told.ts';

/** How the whole stood at a step. */
export function Standing(shown: Shown): ReactNode {
  const { scene, told, ground } = shown;
  const { record, step, leftover, audience } = scene;
  const known = PROTOCOL_NAMES.find((name) => name === record.protocol && name !== 'plan');
  const isUnderWay = !told.division && scene.shares.some((share) => share.length > 0);
  return (
    <section className="card stack" aria-label={t('The whole')}>
      {!showsWhole(told) && <Whole {...shown} />}
      <Division {...shown} />
      <dl className="figures">
        <div>
          <dt>{t('Left to divide')}</dt>
          <dd>{sizeText(ground, told.division ? [] : leftover)}</dd>
        </div>
        {!audience.isPlain && (
          <div>
            <dt>{t('Queries so far')}</dt>
            <dd>
              {step.queries}
              {known && (
                <small>
                  {' '}
                  {t('of at most {most}', { most: queryBoundOf(known, record.seats.length) })}
                </small>
              )}
            </dd>
          </div>
        )}
      </dl>
      {!audience.isPlain && audience.seats.length > 0 && isUnderWay && <Totals scene={scene} />}
    </section>
  );
}

function Totals({ scene }: { scene: Scene }): ReactNode {
  const { standpoints } = frameAt(scene.record, scene.index, scene.audience.seats);
  const names = scene.record.seats.map(({ name }) => name);
  const holders = indices(names.length).filter((seat) => item(scene.shares, seat).length > 0);
  const rows = standpoints.map(({ seat, values, leftover }) => ({
    title: scene.name(seat),
    seat,
    cells: [
      ...holders.map((holder): Cell => ({
        text: scene.range(item(values, holder)),
        look: holder === seat ? 'lit' : undefined,
      })),
      { text: scene.range(leftover) },
    ],
  }));
  const columns = [
    ...holders.map((seat) => t('{name}’s', { name: scene.shortName(seat) })),
    t('Left', {}, 'left over'),
  ];
  const arrows = standpoints.map(({ seat, dominates }) => ({
    seat,
    dominates,
    fresh: newlyDominatedBy(scene, seat),
  }));
  return (
    <>
      <FiguresTable
        figures={{ caption: t('What each share so far is worth to each'), columns, rows }}
      />
      {buildsLeads(scene.record) && scene.leftover.length > 0 && names.length <= MOST_NODES && (
        <>
          <DominationGraph arrows={arrows} names={names} />
          <small>
            {t(
              'An arrow points at someone dominated: they could get all that is left, and not be envied. New arrows are bold.',
            )}
          </small>
        </>
      )}
    </>
  );
}
