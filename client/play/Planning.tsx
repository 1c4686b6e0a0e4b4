import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { useNow } from '../ui/use-now.ts';

/** A search has no known length, so the bar closes half of what is left in this time. */
const HALF_LIFE_MS = 2500;

export function Planning(): ReactNode {
  const [since] = useState(Date.now);
  const elapsed = Math.max(0, useNow() - since);
  return (
    <div className="stack">
      <h2 aria-live="polite">{t('Working out the plan…')}</h2>
      <progress
        aria-label={t('Working out the plan')}
        value={1 - 0.9 * 0.5 ** (elapsed / HALF_LIFE_MS)}
      />
      <p className="quiet">{t('This takes a few seconds. It goes on if you close the page.')}</p>
    </div>
  );
}
