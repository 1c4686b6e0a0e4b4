import type { ReactNode } from 'react';
import type { Ledger } from '#shared/cake/ledger.ts';
import { decimal, larger, toFloat, type Exact } from '#shared/cake/number.ts';
import { readPiece, type Piece } from '#shared/cake/piece.ts';
import { Valuation } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { figure } from '#shared/language/numbers.ts';
import { NOTICEABLE_ENVY } from '#shared/limits.ts';
import { item } from '#shared/lists.ts';
import { ledgersOf } from '#shared/record/certificate.ts';
import { readAnswer } from '#shared/record/exact.ts';
import type { SessionRecord } from '#shared/record/schema.ts';
import { openSeats } from '#shared/record/verify.ts';
import { newestPlan } from '#shared/wire/offer.ts';
import { Who } from '../../ui/Who.tsx';
import { limitThisRender } from './WorkLimit.tsx';
import './induced.css';

const inPoints = (worth: Exact): string => figure(decimal(worth.mul(100), 1));

/** For a group of a class: each share by a seat's induced valuation, beside what the seat said. */
export function InducedPanel({ record }: { record: SessionRecord }): ReactNode {
  limitThisRender();
  const { seats, allocation, offers = [] } = record;
  const shares = (allocation ?? offers[newestPlan(offers)]?.shares)?.map(readPiece);
  const shown = openSeats(record).flatMap((seat) => {
    const { induced } = item(seats, seat);
    return induced ? { seat, valuation: Valuation.read(induced) } : [];
  });
  if (!shares || shown.length === 0) return null;
  const names = seats.map(({ name }) => name);
  const { ledgers } = ledgersOf({ names, queries: record.queries.map(readAnswer) });
  return (
    <section className="card stack induced-panel" aria-label={t('Induced against stated values')}>
      <h2>{t('Induced against stated values')}</h2>
      <small>
        {t(
          'The certificate goes by what people said. Their payoffs go by the points that they were given.',
        )}
      </small>
      <div className="columns wide">
        {shown.map(({ seat, valuation }) => (
          <SeatValues
            key={seat}
            seat={seat}
            names={names}
            shares={shares}
            worths={shares.map((share) => valuation.worth(share))}
            ledger={item(ledgers, seat)}
          />
        ))}
      </div>
    </section>
  );
}

interface SeatValuesProps {
  seat: number;
  names: string[];
  shares: Piece[];
  worths: Exact[];
  ledger: Ledger;
}

function SeatValues({ seat, names, shares, worths, ledger }: SeatValuesProps): ReactNode {
  const name = item(names, seat);
  const best = worths.reduce(larger);
  const envy = best.sub(item(worths, seat));
  const envied = toFloat(envy) > NOTICEABLE_ENVY ? worths.indexOf(best) : undefined;
  const isDenied =
    envied !== undefined && ledger.lead(item(shares, seat), item(shares, envied)).gte(0);
  return (
    <div className="stack tight">
      <table>
        <caption>{t('Points to {name}', { name })}</caption>
        <thead>
          <tr>
            <th scope="col">{t('Share of')}</th>
            <th scope="col">{t('Induced')}</th>
            <th scope="col">{t('Stated')}</th>
          </tr>
        </thead>
        <tbody>
          {shares.map((share, holder) => {
            const { low, high } = ledger.bounds(share);
            return (
              <tr key={holder} className={holder === seat ? 'own' : undefined}>
                <th scope="row">
                  <Who seat={holder}>{names[holder]}</Who>
                </th>
                <td>{inPoints(item(worths, holder))}</td>
                <td>{[...new Set([low, high].map(inPoints))].join('–')}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p className={envied === undefined ? 'note' : 'note warning'}>
        {envied === undefined
          ? t('{name} envies nobody by more than a point.', { name })
          : `${t('{name} envies {holder} by {points} points.', { name, holder: names[envied], points: inPoints(envy) })} ${
              isDenied
                ? t('By the stated values there is no envy, so it comes from this seat’s answers.')
                : t('The stated values leave room for it, so the procedure allows it.')
            }`}
      </p>
    </div>
  );
}
