import { useState, type ReactNode } from 'react';
import { ratio } from '#shared/cake/number.ts';
import { Valuation } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import type { MemberView } from '#shared/wire/view.ts';
import { Practice } from '../../answer/Practice.tsx';
import { useGround } from '../../cake/ground.ts';
import { keyOf, type SavedLink } from '../../connection/links.ts';
import { usePractice } from '../../play/Play.tsx';

/** Lopsided, so that the practice shows that worth is not size. */
const PRACTICE_POINTS = Valuation.of(
  [1, 2, 3, 4, 5, 6].map((sixths) => ratio(sixths, 6)),
  [35, 25, 15, 5, 10, 10].map((points) => ratio(points)),
);

/** Where a student without a group waits. The children give way to the practice. */
export function Foyer({
  link,
  member: { phase, name, round, rounds, briefing },
  children,
}: {
  link: SavedLink;
  member: MemberView;
  children: ReactNode;
}): ReactNode {
  const ground = useGround({ kind: 'cake' });
  const practice = usePractice(link);
  const [wantsPractice, setWantsPractice] = useState(false);
  if (phase === 'finished')
    return (
      <section className="card stack">
        <h2>{t('The class is over')}</h2>
        {children}
      </section>
    );
  if (wantsPractice && !practice.isDone) {
    return (
      <Practice
        ground={ground}
        gauges={
          briefing?.hasPoints ? [{ name: t('Worth to you'), valuation: PRACTICE_POINTS }] : []
        }
        aside={null}
        storageKey={keyOf(link, 'practice')}
        finish={practice.finish}
      />
    );
  }
  const late =
    round < rounds
      ? t('A round is under way. You will join the next one.')
      : t('The last round is under way without you.');
  return (
    <>
      <section className="card stack">
        <h2>{t('You are in, {name}', { name })}</h2>
        <p role="status">
          {phase === 'round'
            ? late
            : t('Keep this page open. It changes by itself when the round starts.')}
        </p>
        {!practice.isDone && (
          <div className="row">
            <button
              type="button"
              onClick={() => {
                setWantsPractice(true);
              }}
            >
              {t('Try a practice question')}
            </button>
          </div>
        )}
      </section>
      {children}
    </>
  );
}
