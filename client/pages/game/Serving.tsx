import { useState, type ReactNode } from 'react';
import { toFloat } from '#shared/cake/number.ts';
import { readPiece, widthOf } from '#shared/cake/piece.ts';
import type { Valuation } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { perCent } from '#shared/language/numbers.ts';
import type { SessionRecord } from '#shared/record/schema.ts';
import { listed } from '#shared/language/lists.ts';
import { partLetter } from '#shared/words.ts';
import { call } from '../../connection/api.ts';
import type { SavedLink } from '../../connection/links.ts';
import { useLoaded } from '../../connection/use-loaded.ts';
import { Action, ErrorNote } from '../../ui/Action.tsx';
import { Cake } from './Cake.tsx';
import { Course } from './Course.tsx';
import { Ending } from './Ending.tsx';
import { wedgesOf } from './flavours.ts';
import { Plates } from './Plates.tsx';

/** The game is over on the server. This shows the first helping, and then the ending. */
export function Serving({
  link,
  seat,
  taste,
}: {
  link: SavedLink;
  seat: number;
  taste: Valuation;
}): ReactNode {
  const [tries, setTries] = useState(0);
  const [isServed, setServed] = useState(false);
  const { value: record, error } = useLoaded(String(tries), () =>
    call<SessionRecord>('GET', `/sessions/${link.code}/record`, link),
  );
  const deal = record?.steps?.find((step) => step.type === 'deal');
  if (!record || !deal) {
    return (
      <Course course="serve" title={t('Fetching the plates…')}>
        <ErrorNote>{error}</ErrorNote>
        {error && (
          <Action
            run={() => {
              setTries(tries + 1);
            }}
          >
            {t('Try again')}
          </Action>
        )}
      </Course>
    );
  }
  const names = record.seats.map(({ name }) => name).with(seat, t('You'));
  if (isServed) return <Ending {...{ link, record, names, seat, taste }} />;

  const steps = record.steps?.filter(({ round }) => round === 1) ?? [];
  const marks = steps.find((step) => step.type === 'mark')?.marks ?? [];
  const contested = deal.parts.flatMap((_, part) =>
    marks.filter((mark) => mark.part === part).length > 1 ? partLetter(part) : [],
  );
  const leftover = readPiece(deal.leftover);
  const left = Math.round(toFloat(widthOf(leftover)) * 100);
  return (
    <Course
      course="serve"
      title={t('You get slice {letter}', { letter: partLetter(deal.holders.indexOf(seat)) })}
    >
      <p>
        {leftover.length > 0
          ? t(
              '{count, plural, one {More than one of you had an eye on slice {letters}. The knife shaved it down until nobody minded who got what.} other {More than one of you had an eye on slices {letters}. The knife shaved them down until nobody minded who got what.}}',
              { count: contested.length, letters: listed(contested) },
            )
          : t('Everyone could have a slice that they like best, so nothing had to be shaved off.')}
      </p>
      <Plates shares={deal.shares.map(readPiece)} names={names} own={seat} />
      {leftover.length > 0 && (
        <div className="shavings">
          <Cake slices={[{ wedges: wedgesOf(leftover) }]} label={t('The shavings')} />
          <p>
            <strong>
              {left > 0
                ? t('{amount} of the cake is left.', { amount: perCent(left) })
                : t('Only a crumb is left.')}
            </strong>{' '}
            {t('It is shared in the same way, with your hearts answering for you.')}
          </p>
        </div>
      )}
      <button
        type="button"
        className="primary"
        onClick={() => {
          setServed(true);
        }}
      >
        {leftover.length > 0 ? t('Share out the rest') : t('Would I swap?')}
      </button>
    </Course>
  );
}
