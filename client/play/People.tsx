import type { ReactNode } from 'react';
import { ONE, percent, readNumber, toFloat } from '#shared/cake/number.ts';
import { readPiece, widthOf } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { indices } from '#shared/lists.ts';
import { areEqual, duePart } from '#shared/plans/entitlements.ts';
import type { SeatView, SessionView } from '#shared/wire/view.ts';
import { sizeText, type Ground } from '../cake/ground.ts';
import { isPaintedOnce } from '../sketch/painted-once.ts';
import { Who } from '../ui/Who.tsx';

export const DOING = {
  cut: t('cutting', {}, 'is doing'),
  share: t('weighing up'),
  trim: t('trimming', {}, 'is doing'),
};

export function nameOf({ seats, you }: SessionView, seat: number): string {
  const name = seats[seat]?.name ?? '';
  return you?.seat === seat ? t('{name} (you)', { name }) : name;
}

export function BotChip({ bot }: Pick<SeatView, 'bot'>): ReactNode {
  return (
    bot && <span className="chip">{bot === 'filler' ? t('bot') : t('a bot is answering')}</span>
  );
}

/** Without house rules nobody is told who has a sketch, only who is holding things up. */
export function isPainting({ vacant, hasSketch, doing, bot }: SeatView): boolean {
  return !vacant && !bot && (doing !== null || hasSketch === false);
}

function StateChip({ session, seat }: { session: SessionView; seat: SeatView }): ReactNode {
  if (seat.vacant) return seat.name && <span className="chip">{t('yet to come')}</span>;
  if (!isPaintedOnce(session))
    return seat.doing && <span className="chip busy">{DOING[seat.doing]}</span>;
  if (isPainting(seat)) return <span className="chip busy">{t('yet to paint')}</span>;
  return seat.hasSketch && !seat.bot && <span className="chip good">{t('has painted')}</span>;
}

/** Who is at the table, what each holds, and who is being waited for. */
export function People({ session, ground }: { session: SessionView; ground: Ground }): ReactNode {
  const leftover = readPiece(session.leftover);
  const settled = ONE.sub(widthOf(leftover));
  const isCutting = session.shares.length > 0 && !isPaintedOnce(session);
  const entitlements = session.seats.map(({ entitlement = '1' }) => readNumber(entitlement));
  return (
    <section className="card stack" aria-label={t('People')}>
      <ul className="people">
        {indices(session.players).map((number) => {
          const seat = session.seats[number];
          const share = readPiece(session.shares[number] ?? []);
          return (
            <li key={number}>
              <Who seat={number}>
                {seat?.name ? (
                  nameOf(session, number)
                ) : (
                  <span className="quiet">{t('Free seat')}</span>
                )}
              </Who>
              <BotChip bot={seat?.bot ?? null} />
              {seat && <StateChip session={session} seat={seat} />}
              {isCutting && share.length > 0 && <small>{sizeText(ground, share)}</small>}
              {!areEqual(entitlements) && (
                <small>
                  {t('{percent} share', { percent: percent(duePart(entitlements, number)) })}
                </small>
              )}
            </li>
          );
        })}
      </ul>
      {isCutting && (
        <div className="stack tight">
          <progress value={toFloat(settled)} aria-label={t('How much is handed out')} />
          <small>
            {settled.equals(0)
              ? t('Nothing is handed out yet.')
              : t('{percent} is handed out. Still to divide: {amount}.', {
                  percent: percent(settled.floor(3)),
                  amount: sizeText(ground, leftover),
                })}
            {session.provisional &&
              settled.gt(0) &&
              ` ${t('The latest parts are provisional: they may still change hands.')}`}
          </small>
        </div>
      )}
    </section>
  );
}
