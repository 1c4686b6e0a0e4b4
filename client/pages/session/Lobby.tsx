import { Suspense, lazy, type ReactNode } from 'react';
import type { SessionView } from '#shared/wire/view.ts';
import { counted } from '#shared/words.ts';
import { call } from '../../connection/api.ts';
import type { SavedLink } from '../../connection/links.ts';
import { Action } from '../../ui/Action.tsx';
import { JoinForm } from '../join/JoinForm.tsx';

const Invitation = lazy(() => import('./Invitation.tsx'));

export function Lobby({ session, host }: { session: SessionView; host?: SavedLink }): ReactNode {
  const { code, title, players, seats, you } = session;
  const free = players - seats.length;
  return (
    <>
      <h2 aria-live="polite">
        Waiting for{' '}
        {counted(
          free,
          seats.length > 0 ? 'more person' : 'person',
          seats.length > 0 ? 'more people' : 'people',
        )}
      </h2>
      <p className="quiet">
        Send them the invitation. The first question goes out when the last seat is taken.
      </p>
      <Suspense>
        <Invitation code={code} />
      </Suspense>
      {!you && (
        <section className="stack ruled">
          <h3>Are you one of the {players}?</h3>
          <JoinForm code={code} kind="session" title={title} />
        </section>
      )}
      {host && (
        <div className="row">
          <Action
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
