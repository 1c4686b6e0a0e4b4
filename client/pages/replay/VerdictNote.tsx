import type { ReactNode } from 'react';
import { guaranteeOf } from '#shared/guarantees.ts';
import { item } from '#shared/lists.ts';
import type { SessionRecord } from '#shared/record/schema.ts';
import { openSeats, type Verdict } from '#shared/record/verify.ts';
import { listed } from '#shared/language/lists.ts';

const LOOKS = { certified: 'note good', unchecked: 'note', refused: 'note bad' };

const PROMISES = {
  'envy-free': 'no reason to swap',
  'envy-free by entitlement': 'no reason to swap, allowing for what each is entitled to',
  proportional: 'a fair part of the whole, though someone may prefer another’s',
};

/** A verdict without faults, in a family's words. */
export function plainVerdict(verdict: Verdict, record: SessionRecord): Verdict {
  const { seats, allocation, protocol, agreed } = record;
  const open = openSeats(record).map((seat) => item(seats, seat).name);
  const who = open.length < seats.length ? listed(open) : 'everyone';
  const result = agreed === undefined ? 'the result' : 'the first result';
  let summary = `By their own answers, ${result} gives ${who} ${PROMISES[guaranteeOf(protocol)]}.`;
  if (open.length < seats.length) summary += ' The others’ answers are private.';
  if (open.length === 0)
    summary =
      'The shares add up to the whole. Everyone’s answers are private, so no more could be checked here.';
  if (!allocation) summary = 'No plan without envy was found, so this one is not certified.';
  return { ...verdict, summary };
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
      aria-label="Verdict"
    >
      <p>
        <strong>Checked in this browser.</strong> {summary}
      </p>
      {faults.map((fault, index) => (
        <p key={index}>{fault}</p>
      ))}
    </div>
  );
}
