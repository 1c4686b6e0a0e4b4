import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { Arrows } from '../../ui/Arrows.tsx';
import { Select } from '../../ui/fields.tsx';

const STEP_MS = 3000;
const SPEEDS = [0.5, 1, 2, 4].map((speed) => [speed, `${speed}×`] as const);

interface TransportProps {
  index: number;
  last: number;
  seek: (index: number) => void;
}

/** Play, pause, step and scrub. The arrow keys and the space bar work anywhere on the page. */
export function Transport({ index, last, seek }: TransportProps): ReactNode {
  const [wantsPlay, setWantsPlay] = useState(false);
  const [speed, setSpeed] = useState(1);
  const isPlaying = wantsPlay && index < last;
  const go = (to: number): void => {
    setWantsPlay(false);
    seek(Math.min(last, Math.max(0, to)));
  };
  const toggle = (): void => {
    if (index === last) seek(0);
    setWantsPlay(!isPlaying);
  };

  const advance = useEffectEvent(() => {
    seek(index + 1);
  });
  useEffect(() => {
    const timer = isPlaying ? setTimeout(advance, STEP_MS / speed) : undefined;
    return () => {
      clearTimeout(timer);
    };
  }, [isPlaying, index, speed]);

  const press = useEffectEvent((event: KeyboardEvent) => {
    const owner =
      event.target instanceof Element &&
      event.target.closest(event.key === ' ' ? 'input, select, button, summary' : 'input, select');
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: last }[event.key];
    if (owner || event.altKey || event.metaKey || (target === undefined && event.key !== ' '))
      return;
    event.preventDefault();
    if (target === undefined) toggle();
    else go(target);
  });
  useEffect(() => {
    addEventListener('keydown', press);
    return () => {
      removeEventListener('keydown', press);
    };
  }, []);

  return (
    <div className="card transport">
      <div className="row">
        <button
          type="button"
          aria-label="Previous step"
          onClick={() => {
            go(index - 1);
          }}
        >
          <Arrows towards="left" />
        </button>
        <button type="button" className="primary" onClick={toggle}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        <button
          type="button"
          aria-label="Next step"
          onClick={() => {
            go(index + 1);
          }}
        >
          <Arrows towards="right" />
        </button>
      </div>
      <Select label="Speed" value={speed} options={SPEEDS} onChange={setSpeed} />
      <input
        type="range"
        aria-label="Step"
        min={1}
        max={last + 1}
        value={index + 1}
        onChange={({ target }) => {
          go(Number(target.value) - 1);
        }}
      />
    </div>
  );
}
