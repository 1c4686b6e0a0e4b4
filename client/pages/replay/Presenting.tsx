import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { Explanation, type Shown } from './Explanation.tsx';
import { Stepper, type Position } from './Stepper.tsx';
import { stepKeys } from './Transport.tsx';
import { useKeys } from './use-keys.ts';
import './presenting.css';

interface PresentingProps {
  shown: Shown;
  position: Position;
  label: string;
  /** Present while it is to be shown. */
  algorithm?: ReactNode;
  toggleAlgorithm?: () => void;
  leave: () => void;
}

/** The type's size, as so many lines to the screen's height, from the largest to the smallest. */
const LINES = [27, 29, 31, 33, 35, 37, 40, 43, 46, 50, 55];
const SMALLEST_PIXELS = 13;

/** Every size in a moment is in rem, so the root's size makes it as large as will fit. */
function fit(slide: HTMLElement): void {
  const height = Math.min(innerHeight, (innerWidth * 9) / 16);
  for (const lines of LINES) {
    document.documentElement.style.fontSize = `${Math.max(SMALLEST_PIXELS, height / lines)}px`;
    if (slide.scrollHeight <= slide.clientHeight && slide.scrollWidth <= slide.clientWidth) return;
  }
}

/** One moment at a time, over the whole screen. */
export function Presenting({
  shown,
  position,
  label,
  algorithm,
  toggleAlgorithm,
  leave,
}: PresentingProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const slide = useRef<HTMLDivElement>(null);
  const [isBlank, setBlank] = useState(false);

  useLayoutEffect(() => {
    const open = (): void => {
      // Going full screen puts the page on top of a dialog that is already open.
      dialog.current?.close();
      dialog.current?.showModal();
      slide.current?.focus();
    };
    open();
    document.addEventListener('fullscreenchange', open);
    return () => {
      document.removeEventListener('fullscreenchange', open);
    };
  }, []);
  useLayoutEffect(() => {
    if (slide.current) fit(slide.current);
  });
  useEffect(() => {
    const refit = (): void => {
      if (slide.current) fit(slide.current);
    };
    addEventListener('resize', refit);
    void document.fonts.ready.then(refit);
    return () => {
      removeEventListener('resize', refit);
      document.documentElement.style.fontSize = '';
    };
  }, []);

  // Clickers send Page Down and Page Up, or arrows; a full stop or B to blank; and F5 to start.
  const keys = stepKeys({
    ...position,
    seek: (place) => {
      setBlank(false);
      position.seek(place);
    },
  });
  const blank = (): void => {
    setBlank(!isBlank);
  };
  const { ArrowLeft: back, ArrowRight: on } = keys;
  useKeys({
    ...keys,
    PageDown: on,
    ArrowDown: on,
    ' ': on,
    PageUp: back,
    ArrowUp: back,
    '.': blank,
    b: blank,
    F5: fillScreen,
    Escape: leave,
    a: toggleAlgorithm,
  });

  return (
    <dialog
      ref={dialog}
      className={isBlank ? 'presenting blank' : 'presenting'}
      aria-label={t('Presentation')}
      onCancel={leave}
    >
      <div ref={slide} className="slide" tabIndex={-1}>
        <Explanation {...shown} />
        {algorithm}
      </div>
      <footer className="row">
        <progress aria-label={t('Progress')} value={position.place} max={position.last} />
        <p className="label grow">{label}</p>
        {toggleAlgorithm && (
          <button type="button" className="plain" onClick={toggleAlgorithm}>
            {algorithm ? t('Hide the algorithm') : t('Show the algorithm')}
          </button>
        )}
        <button type="button" className="plain" onClick={leave}>
          {t('Leave', {}, 'a presentation')}
        </button>
        <Stepper {...position} />
      </footer>
    </dialog>
  );
}

/** A browser that refuses, or cannot, still has the window filled. */
export function fillScreen(): void {
  if (document.fullscreenEnabled)
    document.documentElement.requestFullscreen().catch(() => undefined);
}
