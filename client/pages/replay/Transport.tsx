import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { Stepper, type Position } from './Stepper.tsx';
import { useKeys } from './use-keys.ts';

const STEP_MS = 6000;

interface TransportProps extends Position {
  speed: number;
  /** Whether the arrow keys and the space bar work anywhere on the page. */
  hasKeys: boolean;
}

/** Play, pause, step and scrub. */
export function Transport({ place, last, seek, speed, hasKeys }: TransportProps): ReactNode {
  const [wantsPlay, setWantsPlay] = useState(false);
  const isPlaying = wantsPlay && place < last;
  const go = (to: number): void => {
    setWantsPlay(false);
    seek(to);
  };
  const toggle = (): void => {
    if (place === last) seek(0);
    setWantsPlay(!isPlaying);
  };

  const advance = useEffectEvent(() => {
    seek(place + 1);
  });
  useEffect(() => {
    const timer = isPlaying ? setTimeout(advance, STEP_MS / speed) : undefined;
    return () => {
      clearTimeout(timer);
    };
  }, [isPlaying, place, speed]);

  useKeys(hasKeys ? { ...stepKeys({ place, last, seek: go }), ' ': toggle } : {});

  return (
    <div className="transport">
      <Stepper place={place} last={last} seek={go}>
        <button type="button" className="play" onClick={toggle}>
          {isPlaying ? t('Pause', {}, 'a replay') : t('Play', {}, 'a replay')}
        </button>
        <input
          type="range"
          aria-label={t('Step')}
          min={1}
          max={last + 1}
          value={place + 1}
          onChange={({ target }) => {
            go(Number(target.value) - 1);
          }}
        />
      </Stepper>
    </div>
  );
}

export function stepKeys({
  place,
  last,
  seek,
}: Position): Record<'ArrowLeft' | 'ArrowRight' | 'Home' | 'End', () => void> {
  const to = (target: number) => () => {
    seek(target);
  };
  return { ArrowLeft: to(place - 1), ArrowRight: to(place + 1), Home: to(0), End: to(last) };
}
