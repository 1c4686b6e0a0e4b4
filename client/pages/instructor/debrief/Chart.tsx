import { useEffect, useRef, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { plotOf } from './plot.ts';
import type { Slide } from './slides.ts';

/** One slide, drawn to fill the room that it is given. */
export default function Chart({ slide }: { slide: Slide }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = frame.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const font = parseFloat(getComputedStyle(element).fontSize);
      const { clientWidth: width, clientHeight: height } = element;
      element.replaceChildren(plotOf(slide, { width, height, font }));
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
    };
  }, [slide]);

  const { columns, write } = slide;
  const spoken = columns.map(({ label, mean, truthfulMean, n }) =>
    truthfulMean === undefined
      ? `${label}: ${write(mean)}; ${n}.`
      : t('{label}: {mean}, truthfully {truthful}; {basis}.', {
          label,
          mean: write(mean),
          truthful: write(truthfulMean),
          basis: n,
        }),
  );
  return (
    <div className="chart" role="img" aria-label={spoken.join(' ')} tabIndex={0}>
      <div ref={frame} />
    </div>
  );
}
