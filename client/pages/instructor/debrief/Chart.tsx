import { useEffect, useRef, useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { plotOf } from './plot.ts';
import type { Slide } from './slides.ts';

/** In letter heights: room for the axis and for each column's two series, up to a laptop's width. */
const leastWidth = (columns: number): string => `min(44rem, ${4.5 + 6.5 * columns}em)`;

/** One slide, drawn to fill the room that it is given. */
export default function Chart({ slide }: { slide: Slide }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [isCutOff, setCutOff] = useState(false);
  useEffect(() => {
    const element = frame.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const font = parseFloat(getComputedStyle(element).fontSize);
      const { clientWidth: width, clientHeight: height } = element;
      element.replaceChildren(plotOf(slide, { width, height, font }));
      setCutOff(width > (element.parentElement?.clientWidth ?? width));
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
    <>
      {isCutOff && <small>{t('The chart goes on to the right. Swipe to see the rest.')}</small>}
      <div className="chart" role="img" aria-label={spoken.join(' ')} tabIndex={0}>
        <div ref={frame} style={{ minWidth: leastWidth(columns.length) }} />
      </div>
    </>
  );
}
