import type { ReactNode } from 'react';
import type { Verdict } from '#shared/record/verify.ts';

const LOOKS = { certified: 'note good', unchecked: 'note', refused: 'note bad' };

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
