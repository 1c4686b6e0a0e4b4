import type { ReactNode } from 'react';

const PATHS = {
  left: 'M10 3 5 8l5 5',
  right: 'm6 3 5 5-5 5',
  sideways: 'M5.5 4.5 2 8l3.5 3.5m5-7L14 8l-3.5 3.5',
  upright: 'm5 6 3-3 3 3m-6 4 3 3 3-3',
};

/** Drawn, because not every device has a font with arrows. */
export function Arrows({ towards }: { towards: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="arrows" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[towards]} />
    </svg>
  );
}
