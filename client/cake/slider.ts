import type { KeyboardEvent, PointerEvent } from 'react';

const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -10_000,
  End: 10_000,
};

interface Gestures {
  /** `track` is the box of the element's parent. */
  drag: (event: PointerEvent, track: DOMRect) => void;
  step: (steps: number, isFine: boolean) => void;
}

/** The props that make an element a slider for pointer, touch and keyboard. */
export function slider({ drag, step }: Gestures) {
  return {
    role: 'slider',
    tabIndex: 0,
    'aria-valuemin': 0,
    'aria-valuemax': 100,
    onPointerDown: (event: PointerEvent) => {
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove: (event: PointerEvent) => {
      const track = event.currentTarget.parentElement?.getBoundingClientRect();
      if (track && event.currentTarget.hasPointerCapture(event.pointerId)) drag(event, track);
    },
    onKeyDown: (event: KeyboardEvent) => {
      const steps = KEY_STEPS[event.key];
      if (steps === undefined) return;
      event.preventDefault();
      step(steps, event.shiftKey);
    },
  } as const;
}
