import { Suspense, lazy, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { SessionView } from '#shared/wire/view.ts';
import { listed } from '#shared/language/lists.ts';
import { counted } from '#shared/words.ts';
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
  const awaited = named.length > 0 ? listed(named) : counted(free, 'more person', 'more people');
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
      <h2 aria-live="polite">{you ? `Waiting for ${awaited}` : 'Send everyone this invitation'}</h2>
      {(!you || !isPaintedOnce(session)) && (
        <p className="quiet">
          {isPaintedOnce(session)
            ? `Each marks what suits them. The plan follows when all ${players} have.`
            : 'The first question goes out when the last seat is taken.'}
        </p>
      )}
      {host || !you || !isPaintedOnce(session) ? (
        invitation
      ) : (
        <details>
          <summary>Pass the invitation on</summary>
          {invitation}
        </details>
      )}
      {!you && (
        <section className="stack ruled">
          <h3>Are you one of the {players}?</h3>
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
          Sharing this phone? Let the next person join
        </Link>
      )}
      {host && (
        <div className="row">
          <Action
            look="plain"
            run={() => call('POST', `/sessions/${code}/bots`, host)}
            confirmation={`Give ${counted(free, 'free seat')} to bots and start now?`}
          >
            Fill the free seats with bots
          </Action>
        </div>
      )}
    </>
  );
}
