// Web Push for one seat on this device.
import { language } from '#shared/language/language.ts';
import { call } from './api.ts';
import { keyOf, savedLinks, type SavedLink } from './links.ts';
import { recall, store } from './storage.ts';

export const canNotify = (): boolean => isSecureContext && 'Notification' in window;

export const isPushOn = (link: SavedLink): boolean =>
  typeof recall(keyOf(link, 'push')) === 'string';

/** Phones show even an open page's notifications only through the service worker. */
export async function startWorker(): Promise<ServiceWorkerRegistration> {
  await navigator.serviceWorker.register('/notifications.js');
  return navigator.serviceWorker.ready;
}

/** It can be repeated, which also renews a subscription that the browser has replaced. */
export async function turnPushOn(link: SavedLink): Promise<void> {
  const { pushManager } = await startWorker();
  const { key } = await call<{ key: string }>('GET', '/push-key');
  const subscribe = (): Promise<PushSubscription> =>
    pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: key });
  // One made with another key, as before a server's database was replaced, stands in the way.
  const subscription = await subscribe().catch(async (error: unknown) => {
    if (!(await (await pushManager.getSubscription())?.unsubscribe())) throw error;
    return subscribe();
  });
  await call('PUT', `/sessions/${link.code}/push`, { token: link.token, body: subscription });
  store(keyOf(link, 'push'), subscription.endpoint);
  store(keyOf(link, 'push-language'), language().locale);
}

/** After a change of language, for every seat. One that fails is tried again on the next page. */
export async function renewPushLanguage(): Promise<void> {
  if (!canNotify() || Notification.permission !== 'granted') return;
  const stale = savedLinks().filter(
    (link) => isPushOn(link) && recall(keyOf(link, 'push-language')) !== language().locale,
  );
  await Promise.allSettled(stale.map(turnPushOn));
}

/** The browser keeps its subscription, which other seats may be using. */
export async function turnPushOff(link: SavedLink): Promise<void> {
  const endpoint = recall(keyOf(link, 'push'));
  await call('DELETE', `/sessions/${link.code}/push`, { token: link.token, body: { endpoint } });
  store(keyOf(link, 'push'), null);
}
