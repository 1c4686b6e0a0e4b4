import { Suspense, lazy, useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { MemberView, View } from '#shared/wire/view.ts';
import { call } from '../../connection/api.ts';
import { keyOf, type SavedLink } from '../../connection/links.ts';
import { recall, store } from '../../connection/storage.ts';
import type { Live } from '../../connection/use-connection.ts';
import { Briefing } from '../../play/Briefing.tsx';
import { Notices } from '../../play/Notices.tsx';
import { Play } from '../../play/Play.tsx';
import { turnTitle, useTurnAlert } from '../../play/turn-alert.ts';
import { Action } from '../../ui/Action.tsx';
import { Connected, ConnectionChip, LateRefusal } from '../../ui/Connected.tsx';
import { Page } from '../../ui/Page.tsx';
import { stopwatch, useNow } from '../../ui/use-now.ts';
import { OtherDevice } from '../session/PersonalLink.tsx';
import { Foyer } from './Foyer.tsx';
import { Quiz } from './Quiz.tsx';
import { Survey } from './Survey.tsx';
import { Total } from './Total.tsx';
import { useClass } from './use-class.ts';
import './student.css';

const RoundResult = lazy(() => import('./RoundResult.tsx'));

export function Student({ link }: { link: SavedLink }): ReactNode {
  const live = useClass(link.token);
  useTurnAlert(live.view?.prompt?.id, link.title);
  return (
    <Connected live={live}>
      {(view) =>
        view.member && (
          <Page
            title={turnTitle(view.member.title, view.prompt !== null)}
            status={<ConnectionChip live={live} />}
          >
            <div className="row">
              <h1 className="compact grow">{view.member.title}</h1>
              <RoundChips member={view.member} />
            </div>
            <StudentScreen link={link} live={live} view={view} member={view.member} />
            {view.status !== 'done' && <Tools link={link} member={view.member} />}
          </Page>
        )
      }
    </Connected>
  );
}

export function RoundChips({ member }: { member: MemberView }): ReactNode {
  return (
    <>
      {member.rehearsal && <span className="chip busy">{t('Rehearsal: simulated students')}</span>}
      {member.round > 0 && (
        <span className="chip">
          {t('Round {round} of {rounds}', { round: member.round, rounds: member.rounds })}
        </span>
      )}
    </>
  );
}

interface ScreenProps {
  link: SavedLink;
  live: Live;
  view: View;
  member: MemberView;
}

const act = (link: SavedLink, action: string) => () =>
  call('POST', `/classes/${link.code}/${action}`, link);

/** All that a student does. A rehearsal shows it too, beside the monitor. */
export function StudentScreen(props: ScreenProps): ReactNode {
  const { link, live, view, member } = props;
  const { session, status } = view;
  const isStoodIn =
    session?.outcome === null && session.seats[session.you?.seat ?? -1]?.bot === 'stand-in';
  return (
    <>
      {status !== 'done' && (isStoodIn || member.hasLeft) && (
        <div className="note row" role="alert">
          <span className="grow">
            {isStoodIn ? t('A bot is answering for you.') : t('You are sitting out.')}
          </span>
          <Action look="primary" run={act(link, 'return')}>
            {isStoodIn ? t('Take my seat back') : t('Come back')}
          </Action>
        </div>
      )}
      {session && <Notices {...session} />}
      <LateRefusal live={live} />
      {session?.outcome === null ? <Round {...props} /> : <Interval {...props} />}
    </>
  );
}

/** The briefing until it is read, and then the game. */
function Round({ link, live, view: { session, prompt }, member }: ScreenProps): ReactNode {
  const [briefed, setBriefed] = useState(() => recall(keyOf(link, 'briefed')));
  const { briefing, round, timeLeft } = member;
  if (!session || !briefing) return null;
  const clock = timeLeft !== undefined && <Countdown until={live.viewAt + timeLeft} />;
  const survey = <Survey link={link} member={member} />;
  if (briefed !== round) {
    return (
      <>
        {survey}
        <section className="card stack">
          <Briefing briefing={briefing} />
          <div className="row">
            <button
              type="button"
              className="primary"
              onClick={() => {
                store(keyOf(link, 'briefed'), round);
                setBriefed(round);
              }}
            >
              {t('I am ready')}
            </button>
            {clock}
          </div>
        </section>
      </>
    );
  }
  return (
    <>
      {!prompt && survey}
      <Play
        key={session.code}
        link={link}
        live={live}
        session={session}
        prompt={prompt}
        clock={clock}
        idle={member.paused ? <h2>{t('The instructor has paused the class')}</h2> : undefined}
      />
      <details className="card">
        <summary>{t('How this round works')}</summary>
        <Briefing briefing={briefing} />
      </details>
    </>
  );
}

/** Before the first round, between two, and after the last. */
function Interval({ link, view: { session, status }, member }: ScreenProps): ReactNode {
  const next = member.briefing && (
    <section className="card stack">
      <span className="label">{t('Coming next. Keep this page open.')}</span>
      <Briefing briefing={member.briefing} />
    </section>
  );
  if (session) {
    return (
      <Suspense>
        <RoundResult key={session.code} link={link} session={session} member={member}>
          {next ?? (
            <p className="note" role="status">
              {t('That was the last round. Thank you for taking part.')}
            </p>
          )}
        </RoundResult>
      </Suspense>
    );
  }
  if (member.quiz && status !== 'done') return <Quiz link={link} quiz={member.quiz} />;
  return (
    <Foyer link={link} member={member}>
      <Total points={member.points} />
      <Survey link={link} member={member} />
      {next}
    </Foyer>
  );
}

function Countdown({ until }: { until: number }): ReactNode {
  return (
    <span className="chip" role="timer">
      {t('{time} until a bot answers', { time: stopwatch(until - useNow()) })}
    </span>
  );
}

function Tools({ link, member }: Pick<ScreenProps, 'link' | 'member'>): ReactNode {
  return (
    <div className="columns wide tools">
      <OtherDevice token={link.token} />
      {!member.hasLeft && (
        <div className="row">
          <Action
            look="plain"
            run={act(link, 'leave')}
            confirmation={t('Sit out from now on? You can come back later.')}
          >
            {t('Leave the class')}
          </Action>
        </div>
      )}
    </div>
  );
}
