import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Exact } from '#shared/cake/number.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { paintOf } from '../cake/Band.tsx';
import { Shape } from '../cake/Board.tsx';
import type { Group } from '../cake/Calendar.tsx';
import type { Ground, Layer } from '../cake/ground.ts';
import { rowLength, shortcutsOf, strokeOver } from './groups.ts';
import { LEVELS, layersOf, painted } from './levels.ts';
import { useStroke } from './use-stroke.ts';
import { levelText, unitsText } from './words.ts';

interface CanvasProps {
  ground: Ground;
  levels: Exact[];
  brush: number;
  weekStart?: number;
  onChange: (levels: Exact[]) => void;
}

const showCursor = (canvas: HTMLElement): void => {
  requestAnimationFrame(() =>
    canvas.querySelector('.window')?.scrollIntoView({ block: 'nearest' }),
  );
};

/** The resource in its own shape, to be painted by finger, mouse or keyboard. */
export function Canvas({ ground, levels, brush, weekStart, onChange }: CanvasProps): ReactNode {
  const { resource, scale } = ground;
  const canvas = useRef<HTMLDivElement>(null);
  const keysId = useId();
  const [cursor, setCursor] = useState(0);
  const [hasKeyboard, setHasKeyboard] = useState(false);

  /** A second tap takes the paint off again. */
  function tap(units: number[]): void {
    const isDone = units.every((unit) => item(levels, unit).equals(brush));
    onChange(painted(levels, units, isDone ? LEVELS.fine : brush));
  }

  const { stroke, handlers } = useStroke(canvas, scale, ({ start, end }) => {
    setCursor(end);
    if (start === end) tap([start]);
    else onChange(painted(levels, strokeOver(ground, start, end), brush));
  });

  function press(event: KeyboardEvent<HTMLElement>): void {
    if (event.target !== event.currentTarget) return;
    const row = rowLength(ground);
    const steps: Record<string, number | undefined> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -row,
      ArrowDown: row,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    if (step) {
      const next = Math.min(levels.length - 1, Math.max(0, cursor + step));
      if (event.shiftKey) onChange(painted(levels, strokeOver(ground, cursor, next), brush));
      setCursor(next);
      showCursor(event.currentTarget);
    } else if (event.key === ' ' || event.key === 'Enter') tap([cursor]);
    else return;
    setHasKeyboard(true);
    event.preventDefault();
  }

  const handle = ({ text, name, units, isMinor }: Group): ReactNode => (
    <button
      key={name}
      type="button"
      className="handle"
      aria-label={name}
      title={name}
      tabIndex={isMinor ? -1 : undefined}
      disabled={units.length === 0}
      onClick={() => {
        tap(units);
      }}
    >
      {text}
    </button>
  );

  const stroked = stroke && strokeOver(ground, stroke.start, stroke.end);
  const frame: Layer = {
    piece: [[item(scale.bounds, cursor), item(scale.bounds, cursor + 1)]],
    look: 'window',
  };
  const layers = layersOf(scale, stroked ? painted(levels, stroked, brush) : levels);
  const shortcuts = shortcutsOf(ground);
  return (
    <>
      {shortcuts.length > 0 && <div className="shortcuts">{shortcuts.map(handle)}</div>}
      <div
        ref={canvas}
        className="canvas"
        role="application"
        aria-label={t('Your sketch')}
        aria-describedby={keysId}
        tabIndex={0}
        onKeyDown={press}
        onFocus={({ target, currentTarget }) => {
          setHasKeyboard(target === currentTarget && target.matches(':focus-visible'));
        }}
        onBlur={() => {
          setHasKeyboard(false);
        }}
        {...handlers}
      >
        <Shape
          ground={ground}
          paint={paintOf(hasKeyboard ? [...layers, frame] : layers)}
          handle={handle}
          weekStart={weekStart}
        />
        <p className="readout">
          <span aria-live="polite">
            {stroked
              ? unitsText(ground, stroked)
              : hasKeyboard &&
                t('{name}: {value}', {
                  name: unitsText(ground, [cursor]),
                  value: levelText(resource, item(levels, cursor)),
                })}
          </span>
          <small id={keysId} hidden={!hasKeyboard}>
            {t('Arrows move, Space paints, and Shift with an arrow paints along the way.')}
          </small>
        </p>
      </div>
    </>
  );
}
