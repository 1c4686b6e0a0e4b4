import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { View } from '#shared/wire/view.ts';
import type { Live } from '../connection/use-connection.ts';
import { DeadEnd, Loading } from './Page.tsx';

const WORDS = {
  connecting: t('Connecting…'),
  online: t('Connected'),
  offline: t('Offline. Reconnecting…'),
};

export function ConnectionChip({ live: { connection, delivery } }: { live: Live }): ReactNode {
  return (
    <span className={`chip connection ${connection}`} role="status">
      {connection === 'online' && delivery?.state === 'saved'
        ? t('Last answer saved')
        : WORDS[connection]}
    </span>
  );
}

/** Shows its content once there is a view, and until the link stops working. */
export function Connected({
  live,
  children,
}: {
  live: Live;
  children: (view: View) => ReactNode;
}): ReactNode {
  if (live.closed)
    return <DeadEnd title={t('This link does not open anything')}>{live.closed.message}</DeadEnd>;
  if (!live.view) return <Loading>{live.obstacle ?? WORDS[live.connection]}</Loading>;
  return children(live.view);
}

/** An answer whose question is gone, as when another tab or a bot answered first. */
export function LateRefusal({ live: { delivery, view } }: { live: Live }): ReactNode {
  if (delivery?.state !== 'refused' || delivery.promptId === view?.prompt?.id) return null;
  return (
    <p className="note bad" role="alert">
      {t(
        'Your last answer was not used: its question had been answered or put on hold before it arrived.',
      )}
    </p>
  );
}
