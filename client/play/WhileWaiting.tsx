import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { SessionView } from '#shared/wire/view.ts';
import type { SavedLink } from '../connection/links.ts';
import { isPaintedOnce } from '../sketch/painted-once.ts';
import { NotifyButton } from './NotifyButton.tsx';
import { isPainting } from './People.tsx';
import { Remind, type RemindProps } from './Remind.tsx';

function awaitedIn(session: SessionView): Pick<RemindProps, 'names' | 'task'> {
  const { seats, players, you, planning } = session;
  const isPainted = isPaintedOnce(session);
  const names = seats.flatMap((held, seat) => {
    const isAwaited = held.vacant ?? (isPainted ? isPainting(held) : held.doing !== null);
    return isAwaited && held.name && seat !== you?.seat && !planning ? held.name : [];
  });
  const strangers = players - seats.filter(({ name }) => name).length;
  if (strangers > 0)
    names.push(
      t('{count, plural, one {# more person} other {# more people}}', { count: strangers }),
    );
  const isLobby = session.shares.length === 0;
  return { names, task: isPainted ? 'paint' : isLobby ? 'join' : 'answer' };
}

/** The two ways to keep a session moving while its people are elsewhere. */
export function WhileWaiting({
  link,
  session,
}: {
  link: SavedLink;
  session: SessionView;
}): ReactNode {
  const hasBegun = session.seats.some(({ vacant }) => !vacant);
  return (
    <div className="row">
      {link.role !== 'member' && hasBegun && <Remind session={session} {...awaitedIn(session)} />}
      {session.you && <NotifyButton link={link} />}
    </div>
  );
}
