import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { SavedLink } from '../connection/links.ts';
import { canNotify, isPushOn, startWorker, turnPushOff, turnPushOn } from '../connection/push.ts';
import { Action } from '../ui/Action.tsx';

/** Only Safari on an iPhone or iPad has this property, and it is false outside the home screen. */
const needsHomeScreen = (): boolean =>
  isSecureContext && 'standalone' in navigator && !navigator.standalone;

export function NotifyButton({ link }: { link: SavedLink }): ReactNode {
  const [permission, setPermission] = useState(() =>
    canNotify() ? Notification.permission : undefined,
  );
  const [isOn, setOn] = useState(() => isPushOn(link));
  const hasWorker = 'serviceWorker' in navigator;
  // A class is played with the page open.
  const canPush = link.role === 'seat' && hasWorker && 'PushManager' in window;

  async function ask(): Promise<void> {
    const answer = await Notification.requestPermission();
    setPermission(answer);
    if (answer !== 'granted') return;
    if (canPush) {
      await turnPushOn(link).catch((cause: unknown) => {
        throw new Error(t('This browser can notify you only while this page stays open.'), {
          cause,
        });
      });
      setOn(true);
    } else if (hasWorker) await startWorker();
  }

  async function stop(): Promise<void> {
    await turnPushOff(link);
    setOn(false);
  }

  if (!permission) {
    return (
      link.role === 'seat' &&
      needsHomeScreen() && (
        <small>
          {t(
            'To be notified, tap Share and then “Add to Home Screen”, and open it from there. Your seat comes along.',
          )}
        </small>
      )
    );
  }
  if (isOn && permission === 'granted') {
    return (
      <>
        <small>{t('This device will be notified, even with the page closed.')}</small>
        <Action look="plain" run={stop}>
          {t('Stop notifying me')}
        </Action>
      </>
    );
  }
  const isUseful = permission === 'default' || (permission === 'granted' && canPush);
  return isUseful && <Action run={ask}>{t('Notify me when I am needed')}</Action>;
}
