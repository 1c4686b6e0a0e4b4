import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { MonitorView } from '#shared/wire/view.ts';
import type { SavedLink } from '../../connection/links.ts';
import type { Live } from '../../connection/use-connection.ts';
import { Briefing } from '../../play/Briefing.tsx';
import { Connected, ConnectionChip } from '../../ui/Connected.tsx';
import { Page } from '../../ui/Page.tsx';
import Invitation from '../session/Invitation.tsx';
import { useClass } from '../student/use-class.ts';
import { Debrief } from './debrief/Debrief.tsx';
import { arrived, progressText } from './progress.ts';
import './instructor.css';

const NEWEST_NAMES = 24;

/** For the whole room to see: no token, no label, and nobody's answers. */
export default function Projector({ link }: { link: SavedLink }): ReactNode {
  const live = useClass(link.token);
  return (
    <Connected live={live}>
      {({ monitor }) => monitor && <Screen link={link} live={live} monitor={monitor} />}
    </Connected>
  );
}

function Screen(props: { link: SavedLink; live: Live; monitor: MonitorView }): ReactNode {
  const { link, live, monitor } = props;
  const { title, phase, round, briefing, groups } = monitor;
  // Charts between rounds would teach the class how to play, so they come only when asked for.
  const [chartedRound, setChartedRound] = useState<number>();
  const showsCharts = phase === 'finished' || (phase === 'break' && chartedRound === round);
  return (
    <Page title={t('Projector: {title}', { title })}>
      <div className="projector">
        <div className="row">
          <h1 className="label grow">{title}</h1>
          {live.connection !== 'online' && <ConnectionChip live={live} />}
          {monitor.rehearsal && (
            <span className="chip busy">{t('Rehearsal: simulated students')}</span>
          )}
          {phase === 'break' && (
            <button
              type="button"
              className="plain"
              onClick={() => {
                setChartedRound(showsCharts ? undefined : round);
              }}
            >
              {showsCharts ? t('Show the next round') : t('Show the charts so far')}
            </button>
          )}
        </div>
        {showsCharts ? (
          <Debrief link={link} monitor={monitor} isProjected />
        ) : (
          <div className={`hall ${phase}`}>
            <section className="card">{briefing && <Briefing briefing={briefing} />}</section>
            <section className="card stack">
              <Invitation code={link.code} />
              <h2 aria-live="polite">{progressText(monitor)}</h2>
              {phase === 'round' && (
                <progress
                  aria-label={t('Groups finished')}
                  value={groups.filter(({ state }) => state !== 'playing').length}
                  max={groups.length}
                />
              )}
              {phase === 'lobby' && (
                <ul className="row names">
                  {arrived(monitor)
                    .slice(-NEWEST_NAMES)
                    .toReversed()
                    .map(({ id, name }) => (
                      <li key={id} className="chip">
                        {name}
                      </li>
                    ))}
                </ul>
              )}
            </section>
          </div>
        )}
      </div>
    </Page>
  );
}
