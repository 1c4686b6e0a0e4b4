import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { Bounds } from '#shared/cake/ledger.ts';
import { larger } from '#shared/cake/number.ts';
import { widthOf } from '#shared/cake/piece.ts';
import type { Valuation } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { frameAt } from '#shared/record/frame.ts';
import type { SessionRecord } from '#shared/record/schema.ts';
import { cssPercent } from '../../cake/ground.ts';
import { addressOf, type SavedLink } from '../../connection/links.ts';
import { rich } from '../../language/rich.tsx';
import { CopyField } from '../../ui/CopyField.tsx';
import { Choice } from '../../ui/fields.tsx';
import { Course } from './Course.tsx';
import { pointsOf } from './flavours.ts';
import { Plates } from './Plates.tsx';

interface EndingProps {
  link: SavedLink;
  record: SessionRecord;
  names: string[];
  seat: number;
  taste: Valuation;
}

export function Ending({ link, record, names, seat, taste }: EndingProps): ReactNode {
  const [eyes, setEyes] = useState(seat);
  const { shares, standpoints } = frameAt(record, (record.steps?.length ?? 0) - 1, [eyes]);
  // A bot's taste is secret, so its plates are judged by its answers, which may leave a range.
  const values: Bounds[] =
    eyes === seat
      ? shares.map((share) => ({ low: taste.worth(share), high: taste.worth(share) }))
      : item(standpoints, 0).values;
  const points = values.map(({ low, high }, holder) => pointsOf(holder === eyes ? low : high));
  const own = item(points, eyes);
  const next = pointsOf(
    values
      .toSpliced(eyes, 1)
      .map(({ high }) => high)
      .reduce(larger),
  );
  const size = pointsOf(widthOf(item(shares, seat)));
  const spared = record.queries.filter((query) => query.seat === seat && query.by === 'sketch');

  return (
    <Course course="swap" title={t('You would not swap with anyone')}>
      <p role="status">
        {eyes === seat
          ? rich('To you, your plate is worth <b>{own} of the cake’s 100 points</b>.', { own })
          : rich('To {name}, its own plate is worth <b>{own} of the cake’s 100 points</b>.', {
              name: item(names, eyes),
              own,
            })}{' '}
        {own > next
          ? t('The best of the others is worth {next}, so a swap would lose {loss}.', {
              next,
              loss: own - next,
            })
          : t('No other plate is worth more, so a swap would gain nothing.')}
        {eyes === seat &&
          own > size + 3 &&
          ` ${t('Your plate is worth more to you than its size suggests.')}`}
      </p>
      <Plates
        shares={shares}
        names={names}
        own={eyes}
        under={(holder) => {
          const { low, high } = item(values, holder);
          const bound = holder === eyes ? 'least' : 'most';
          const isRange = pointsOf(low) < pointsOf(high);
          return (
            <>
              <span className={holder === eyes ? 'meter right' : 'meter'} aria-hidden="true">
                <span style={{ width: cssPercent(item(points, holder) / own) }} />
              </span>
              <b>
                {t(
                  '{bound, select, least {at least } most {at most } other {}}{points, plural, one {# point} other {# points}}',
                  { bound: isRange ? bound : 'none', points: item(points, holder) },
                )}
              </b>
            </>
          );
        }}
      />
      <Choice
        label={t('Nor would the bots. See the same plates through the eyes of')}
        value={eyes}
        options={names.map((name, index) => [index, name])}
        onChange={setEyes}
      />
      <section className="card stack">
        <h2>{t('It works for more than cake')}</h2>
        <p>
          {t(
            'That was no luck: the method leaves nobody envious, whatever their tastes. Use it on a summer in the family house, a studio’s hours or a strip of land.',
          )}
        </p>
        <div className="row">
          <Link className="button primary" href="/new">
            {t('Divide something real')}
          </Link>
          <Link className="button" href="/try">
            {t('Play again')}
          </Link>
          <Link href={addressOf('replay', link)}>{t('See every step')}</Link>
        </div>
        <CopyField label={t('Send the game to a friend')} value={`${location.origin}/try`} />
      </section>
      <small>
        {t(
          'This was Aziz and Mackenzie’s protocol for four, against bots with random tastes. Your points come from your hearts, and from the slice that you picked, if any.',
        )}
        {spared.length > 0 &&
          ` ${t('They also answered {count, plural, one {# question} other {# questions}} about the shavings for you.', { count: spared.length })}`}
      </small>
    </Course>
  );
}
