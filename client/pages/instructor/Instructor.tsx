import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { MonitorView } from '#shared/wire/view.ts';
import { call } from '../../connection/api.ts';
import type { SavedLink } from '../../connection/links.ts';
import { Action } from '../../ui/Action.tsx';
import { Connected, ConnectionChip } from '../../ui/Connected.tsx';
import { Choice } from '../../ui/fields.tsx';
import { Page } from '../../ui/Page.tsx';
import Invitation from '../session/Invitation.tsx';
import { PersonalLink } from '../session/PersonalLink.tsx';
import { useClass } from '../student/use-class.ts';
import { Data } from './Data.tsx';
import { Debrief } from './debrief/Debrief.tsx';
import { Groups, Students } from './Groups.tsx';
import { progressText } from './progress.ts';
import { RehearsalNote, RehearsalPhone, RehearseButton } from './Rehearsal.tsx';
import './instructor.css';

const TABS = [
  ['Monitor', t('Monitor', {}, 'tab')],
  ['Students', t('Students')],
  ['Debrief', t('Debrief')],
  ['Data', t('Data')],
] as const;

export default function Instructor({ link }: { link: SavedLink }): ReactNode {
  const live = useClass(link.token);
  const [tab, setTab] = useState(
    () => TABS.find(([each]) => `#${each}` === location.hash)?.[0] ?? 'Monitor',
  );
  function show(next: typeof tab): void {
    // So that coming back from a group's replay lands on the same tab.
    history.replaceState(null, '', `#${next}`);
    setTab(next);
  }
  return (
    <Connected live={live}>
      {({ monitor, version }) =>
        monitor && (
          <Page title={monitor.title} status={<ConnectionChip live={live} />}>
            <div className="row">
              <h1 className="compact grow">
                {monitor.title} <span className="chip code">{monitor.code}</span>
              </h1>
              <a className="button" href={`/class/${link.code}/projector`} target="_blank">
                {t('Open the projector page')}
              </a>
            </div>
            {monitor.rehearsal && <RehearsalNote link={link} />}
            <div className="with-phone">
              <div className="stack">
                <Controls link={link} monitor={monitor} />
                <details className="card">
                  <summary>
                    {t('Save your instructor’s link: on another device, it is the only way in')}
                  </summary>
                  <PersonalLink label={t('Keep it off the projector')} token={link.token} />
                </details>
                <Choice label={t('Show')} value={tab} onChange={show} options={TABS} />
                {tab === 'Monitor' && monitor.phase === 'lobby' && (
                  <div className="stage">
                    <section className="card">
                      <Invitation code={link.code} />
                    </section>
                    <Students link={link} monitor={monitor} />
                  </div>
                )}
                {tab === 'Monitor' && (
                  <Groups link={link} monitor={monitor} clockLead={version - live.viewAt} />
                )}
                {tab === 'Students' && <Students link={link} monitor={monitor} />}
                {tab === 'Debrief' && <Debrief link={link} monitor={monitor} />}
                {tab === 'Data' && <Data link={link} monitor={monitor} />}
              </div>
              {monitor.rehearsal && <RehearsalPhone link={link} />}
            </div>
          </Page>
        )
      }
    </Connected>
  );
}

function Controls({ link, monitor }: { link: SavedLink; monitor: MonitorView }): ReactNode {
  const { code, token } = link;
  const { phase, round, rounds, paused, hasDeadline, members } = monitor;
  const order = (action: string, body?: object) => () =>
    call('POST', `/classes/${code}/${action}`, { token, body });
  const isRunning = phase === 'round';
  const inQuiz = members.filter(({ state }) => state === 'quiz').length;
  return (
    <section className="card stack">
      <h2 aria-live="polite">{progressText(monitor)}</h2>
      {inQuiz > 0 && phase !== 'finished' && (
        <small>
          {t('{count} still in the quiz. They get a seat once they pass it.', { count: inQuiz })}
        </small>
      )}
      {phase !== 'finished' && (
        <div className="row">
          {round < rounds && (
            <Action
              look={isRunning ? undefined : 'primary'}
              run={order('rounds', { round: round + 1 })}
              confirmation={
                isRunning
                  ? t('Some groups are still playing. Let bots finish for them, and go on?')
                  : undefined
              }
            >
              {t('Start round {round}', { round: round + 1 })}
            </Action>
          )}
          {round === 0 && !monitor.rehearsal && <RehearseButton link={link} />}
          {(round > 0 || paused) && (
            <Action look={paused ? 'primary' : undefined} run={order(paused ? 'resume' : 'pause')}>
              {paused ? t('Resume') : t('Pause')}
            </Action>
          )}
          {isRunning && hasDeadline && (
            <Action run={order('extend', { seconds: 30 })}>{t('Give 30 more seconds')}</Action>
          )}
          {round > 0 && (
            <Action
              run={order('close')}
              confirmation={t('End the class now? Bots finish any game still in play.')}
            >
              {t('End the class')}
            </Action>
          )}
        </div>
      )}
    </section>
  );
}
