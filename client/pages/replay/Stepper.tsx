import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { Arrows } from '../../ui/Arrows.tsx';

export interface Position {
  place: number;
  last: number;
  /** A place beyond either end counts as that end. */
  seek: (place: number) => void;
}

/** Back and on, with `children` between them. */
export function Stepper({
  place,
  last,
  seek,
  children,
}: Position & { children?: ReactNode }): ReactNode {
  return (
    <div className="row stepper">
      <button
        type="button"
        aria-label={t('Previous step')}
        aria-disabled={place === 0}
        onClick={() => {
          seek(place - 1);
        }}
      >
        <Arrows towards="left" />
      </button>
      {children}
      <button
        type="button"
        className="primary"
        aria-label={t('Next step')}
        aria-disabled={place === last}
        onClick={() => {
          seek(place + 1);
        }}
      >
        {t('Next')} <Arrows towards="right" />
      </button>
    </div>
  );
}
