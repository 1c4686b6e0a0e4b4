import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { Sketch } from '#shared/wire/session.ts';
import type { SessionView } from '#shared/wire/view.ts';
import { nameKey } from '#shared/words.ts';
import { call } from '../connection/api.ts';
import { seatsHeld } from '../connection/links.ts';
import { useLoaded } from '../connection/use-loaded.ts';

interface EarlierSketchProps {
  session: SessionView;
  take: (sketch: Sketch) => void;
}

/** It takes the earlier seat's own link, so picking someone's name shows nothing of theirs. */
export function EarlierSketch({
  session: { code, previous, seats, you },
  take,
}: EarlierSketchProps): ReactNode {
  const name = nameKey(seats[you?.seat ?? -1]?.name ?? '');
  const { value: sketch } = useLoaded(`${previous} ${name}`, async () => {
    const earlier = seatsHeld(previous ?? '').find((link) => nameKey(link.name ?? '') === name);
    if (!earlier) return null;
    const path = `/sessions/${earlier.code}/again/${code}/sketch`;
    return (await call<{ sketch: Sketch | null }>('GET', path, earlier)).sketch;
  });
  return (
    sketch && (
      <div className="row">
        <button
          type="button"
          onClick={() => {
            take(sketch);
          }}
        >
          {t('Start from my last sketch')}
        </button>
      </div>
    )
  );
}
