import type { ReactNode } from 'react';
import { guaranteeOf } from '#shared/guarantees.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import type { SessionRecord } from '#shared/record/schema.ts';
import { openSeats, type Verdict } from '#shared/record/verify.ts';
import { listed } from '#shared/language/lists.ts';

const LOOKS = { certified: 'note good', unchecked: 'note', refused: 'note bad' };

/** A verdict without faults, in a family's words. */
export function plainSummary(record: SessionRecord): string {
  const { seats, allocation, protocol, agreed } = record;
  if (!allocation) return t('No plan without envy was found, so this one is not certified.');
  const open = openSeats(record).map((seat) => item(seats, seat).name);
  const [names, count] = [listed(open), open.length];
  if (count === 0)
    return t(
      'The shares add up to the whole. Everyone’s answers are private, so no more could be checked here.',
    );

  const [isFirst, isAll] = [agreed !== undefined, count === seats.length];
  const promise = {
    'envy-free': t(
      'By their own answers, the {isFirst, select, true {first result} other {result}} gives {isAll, select, true {everyone} other {{names}}} no reason to swap.',
      { isFirst, isAll, names, count },
    ),
    'envy-free by entitlement': t(
      'By their own answers, the {isFirst, select, true {first result} other {result}} gives {isAll, select, true {everyone} other {{names}}} no reason to swap, allowing for what each is entitled to.',
      { isFirst, isAll, names, count },
    ),
    proportional: t(
      'By their own answers, the {isFirst, select, true {first result} other {result}} gives {isAll, select, true {everyone} other {{names}}} a fair part of the whole, though someone may prefer another’s.',
      { isFirst, isAll, names, count },
    ),
  }[guaranteeOf(protocol)];
  return isAll ? promise : `${promise} ${t('The others’ answers are private.')}`;
}

export function VerdictNote({
  verdict: { standing, summary, faults },
}: {
  verdict: Verdict;
}): ReactNode {
  return (
    <div
      className={LOOKS[standing]}
      role={standing === 'refused' ? 'alert' : 'status'}
      aria-label={t('Verdict')}
    >
      <p>
        <strong>{t('Checked in this browser.')}</strong> {summary}
      </p>
      {faults.map((fault, index) => (
        <p key={index}>{fault}</p>
      ))}
    </div>
  );
}
