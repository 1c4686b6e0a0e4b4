import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { Page } from '../../ui/Page.tsx';
import './game.css';

const COURSES = {
  taste: t('Taste', {}, 'a stage of the game'),
  slice: t('Slice', {}, 'a stage of the game'),
  serve: t('Serve', {}, 'a stage of the game'),
  swap: t('Swap?'),
};

interface CourseProps {
  course: keyof typeof COURSES;
  title: string;
  status?: ReactNode;
  children: ReactNode;
}

/** One screen of the first game, under a bar that says how much of the game is left. */
export function Course({ course, title, status, children }: CourseProps): ReactNode {
  return (
    <Page title={t('Share a cake with three bots')} status={status}>
      <div className="game stack">
        <ol className="courses" aria-label={t('The game’s four stages')}>
          {Object.entries(COURSES).map(([each, name], index) => (
            <li
              key={each}
              className={index <= Object.keys(COURSES).indexOf(course) ? 'reached' : undefined}
              aria-current={each === course ? 'step' : undefined}
            >
              {name}
            </li>
          ))}
        </ol>
        <h1 key={title} tabIndex={-1} ref={announce}>
          {title}
        </h1>
        {children}
      </div>
    </Page>
  );
}

function announce(heading: HTMLElement | null): void {
  heading?.focus({ preventScroll: true });
  if (heading) scrollTo(0, 0);
}
