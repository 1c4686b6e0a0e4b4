import type { ReactNode } from 'react';
import { percent, readNumber } from '#shared/cake/number.ts';
import type { Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { areEqual, duePart } from '#shared/plans/entitlements.ts';
import type { Scene } from './scene.ts';
import { ValueBars } from './values.tsx';
import { isFreeOfEnvy, valuesOf, type Evidence } from './weighing.ts';

interface ReasonsProps {
  scene: Scene;
  shares: Piece[];
  evidence: Evidence;
}

/** The bars that show whether there is a reason to swap. */
export function Reasons({ scene, shares, evidence }: ReasonsProps): ReactNode {
  const { own, names, entitlements } = scene.outcome;
  if (!own) return null;
  const values = valuesOf(scene.outcome, shares, evidence);
  if (!values) {
    return (
      <p className="note">
        {t(
          'This seat’s values stay hidden, because they were given in private through an earlier link.',
        )}
      </p>
    );
  }
  const isBySketch = evidence === 'sketch' && own.sketch !== undefined;
  return (
    <section className="stack tight">
      <h3>
        {isFreeOfEnvy(values, own.seat)
          ? t('Why you have no reason to swap')
          : t('How the shares compare')}
      </h3>
      <small>
        {isBySketch
          ? t('What each share is worth to you, by your sketch.')
          : t('What each share is worth to you, by your answers.')}
      </small>
      <ValueBars
        values={values}
        names={names.with(own.seat, t('Yours', {}, 'your share'))}
        own={own.seat}
      />
      {!areEqual(entitlements) && (
        <small>
          {t(
            'You are entitled to {part} of the whole. To compare like with like, each share is scaled to an entitlement of your size: that of someone who is entitled to twice as much as you counts at half its worth.',
            { part: percent(duePart(entitlements, own.seat)) },
          )}
        </small>
      )}
      {values.some(({ low, high }) => percent(low) !== percent(high)) && (
        <small>{t('A dashed outline shows what your answers leave open.')}</small>
      )}
      {!isBySketch && <AnsweredForYou {...scene} />}
    </section>
  );
}

function AnsweredForYou({ ground: { scale }, session: { you, notices } }: Scene): ReactNode {
  const isStoodIn = notices.some(({ kind, seat }) => seat === you?.seat && kind === 'to-bot');
  return (
    <>
      {isStoodIn && (
        <small>{t('A bot gave some of this seat’s answers, and these values include them.')}</small>
      )}
      {you?.automatic && (
        <small>
          {t(
            '{count, plural, one {# question} other {# questions}} about crumbs{unit, select, day {, or within one day,} slot {, or within one slot of {size},} step {, or within one step of {size},} other {}} {count, plural, one {was} other {were}} answered for you, in proportion to size. At most {stake} of the whole, as you value it, was at stake.',
            {
              count: you.automatic.queries,
              unit: scale.unitKind,
              size: scale.unitSize,
              stake: percent(readNumber(you.automatic.stake)),
            },
          )}
        </small>
      )}
    </>
  );
}
