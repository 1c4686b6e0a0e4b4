import { Suspense, lazy, type ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '#shared/language/message.ts';
import type { SessionView } from '#shared/wire/view.ts';
import { listed } from '#shared/language/lists.ts';
import { call } from '../../connection/api.ts';
import type { SavedLink } from '../../connection/links.ts';
import { isPaintedOnce } from '../../sketch/painted-once.ts';
import { Action } from '../../ui/Action.tsx';
import { JoinForm } from '../join/JoinForm.tsx';

const Invitation = lazy(() => import('./Invitation.tsx'));

export function Lobby({ session, host }: { session: SessionView; host?: SavedLink }): ReactNode {
  const { code, title, players, seats, you } = session;
  const free = players - seats.filter(({ vacant }) => !vacant).length;
  const named = seats.flatMap(({ name, vacant }) => (vacant && name ? name : []));
  const awaited =
    named.length > 0
      ? listed(named)
      : t('{count, plural, one {# more person} other {# more people}}', { count: free });
  const people = seats.map(({ name, entitlement = '1', vacant }) => ({
    name,
    entitlement,
    isTaken: !vacant,
  }));
  const invitation = (
    <Suspense>
      <Invitation code={code} />
    </Suspense>
  );
  return (
    <>
      <h2 aria-live="polite">
        {you ? t('Waiting for {names}', { names: awaited }) : t('Send everyone this invitation')}
      </h2>
      {(!you || !isPaintedOnce(session)) && (
        <p className="quiet">
          {isPaintedOnce(session)
            ? t('Each marks what suits them. The plan follows when all {players} have.', {
                players,
              })
            : t('The first question goes out when the last seat is taken.')}
        </p>
      )}
      {host || !you || !isPaintedOnce(session) ? (
        invitation
      ) : (
        <details>
          <summary>{t('Pass the invitation on')}</summary>
          {invitation}
        </details>
      )}
      {!you && (
        <section className="stack ruled">
          <h3>{t('Are you one of the {players}?', { players })}</h3>
          <JoinForm
            code={code}
            kind="session"
            title={title}
            people={named.length > 0 ? people : undefined}
          />
        </section>
      )}
      {you && (
        <Link href={`/join/${code}`} replace>
          {t('Sharing this phone? Let the next person join')}
        </Link>
      )}
      {host && (
        <div className="row">
          <Action
            look="plain"
            run={() => call('POST', `/sessions/${code}/bots`, host)}
            confirmation={t(
              'Give {count, plural, one {# free seat} other {# free seats}} to bots and start now?',
              { count: free },
            )}
          >
            {t('Fill the free seats with bots')}
          </Action>
        </div>
      )}
    </>
  );
}
