import {
  Suspense,
  lazy,
  useEffect,
  useEffectEvent,
  useMemo,
  useState,
  type ReactNode,
} from 'react';
import { t } from '#shared/language/message.ts';
import type { Observations } from '#shared/wire/class.ts';
import { Check, Select } from '../../../ui/fields.tsx';
import { slidesOf, type Slide } from './slides.ts';

const Chart = lazy(() => import('./Chart.tsx'));

/** A clicker sends one pair or the other. */
const STEPS: Record<string, number> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

interface DeckProps {
  observations: Observations;
  /** On a projector the keys turn the charts, since there is no page to scroll. */
  takesKeys?: boolean;
}

/** The charts, one at a time. */
export function Deck({ observations: { seats, rehearsal }, takesKeys }: DeckProps): ReactNode {
  const [withBots, setWithBots] = useState(false);
  const slides = useMemo(() => slidesOf(seats, withBots), [seats, withBots]);
  // By title, so that the chart stays when another group's finishing adds one before it.
  const [title, setTitle] = useState<string>();
  const index = Math.max(
    0,
    slides.findIndex((each) => each.title === title),
  );
  const slide = slides[index];
  const turn = (step: number): void => {
    setTitle(slides.at((index + step) % slides.length)?.title);
  };

  const press = useEffectEvent((event: KeyboardEvent) => {
    const step = STEPS[event.key];
    if (!takesKeys || !step) return;
    event.preventDefault();
    turn(step);
  });
  useEffect(() => {
    addEventListener('keydown', press);
    return () => {
      removeEventListener('keydown', press);
    };
  }, []);

  return (
    <div className="deck">
      {slide ? (
        <figure>
          <figcaption>
            <div className="row">
              <h2 aria-live="polite">{slide.title}</h2>
              {rehearsal && <span className="chip busy">{t('Simulated data')}</span>}
            </div>
            <p className="quiet">{slide.unit}</p>
            <Key slide={slide} />
          </figcaption>
          <Suspense fallback={<div className="chart" />}>
            <Chart slide={slide} />
          </Suspense>
        </figure>
      ) : (
        <p className="quiet">
          {t('So far, bots have had a hand in every seat. Include them to see it.')}
        </p>
      )}
      <div className="row deck-controls">
        {slide && (
          <>
            <button type="button" onClick={() => turn(-1)}>
              {t('Previous')}
            </button>
            <Select
              label={t('Chart {number} of {count}', { number: index + 1, count: slides.length })}
              value={slide.title}
              options={slides.map((each) => [each.title, each.title] as const)}
              onChange={setTitle}
            />
            <button type="button" onClick={() => turn(1)}>
              {t('Next')}
            </button>
          </>
        )}
        <Check
          label={t('Include seats that bots played')}
          value={withBots}
          onChange={setWithBots}
        />
      </div>
    </div>
  );
}

const PROMISES = {
  proportional: t('Proportional procedure'),
  'envy-free': t('Envy-free procedure'),
  mixed: t('Both kinds'),
};

function Key({ slide: { columns, form } }: { slide: Slide }): ReactNode {
  const shown = Object.entries(PROMISES).filter(([kind]) =>
    columns.some(({ promise = 'mixed' }) => promise === kind),
  );
  return (
    <ul className={`key row of-${form}`}>
      {shown.map(([kind, words]) => (
        <li key={kind}>
          <i style={{ background: `var(--chart-${kind})` }} /> {words}
        </li>
      ))}
      {columns.some(({ truthfulMean }) => truthfulMean !== undefined) && (
        <li>
          <i className="truthful" /> {t('Had all been truthful')}
        </li>
      )}
      {form === 'dots' && (
        <li className="quiet">{t('A dot is a student; the line and figure, the mean')}</li>
      )}
    </ul>
  );
}
