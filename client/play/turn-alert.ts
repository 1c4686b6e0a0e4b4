import { useEffect } from 'react';
import { t } from '#shared/language/message.ts';
import { canNotify } from '../connection/push.ts';

async function notify(title: string): Promise<void> {
  const heading = t('It is your turn');
  const options = { body: title, tag: location.pathname, data: location.href };
  const worker =
    'serviceWorker' in navigator ? await navigator.serviceWorker.getRegistration() : undefined;
  if (worker?.active) await worker.showNotification(heading, options);
  else
    new Notification(heading, options).onclick = () => {
      focus();
    };
}

/** Notifies once for each turn that arrives while the tab is out of sight. */
export function useTurnAlert(promptId: string | undefined, title: string): void {
  useEffect(() => {
    if (!promptId || !document.hidden || !canNotify() || Notification.permission !== 'granted')
      return;
    // The tab's title says it too, so a refusal needs no message.
    notify(title).catch(() => undefined);
  }, [promptId, title]);
}

export function turnTitle(title: string, isMyTurn: boolean): string {
  return isMyTurn ? `● ${t('Your turn')} · ${title}` : title;
}
