// Phones show a page's notifications only through a service worker. This one does nothing else.
declare const self: ServiceWorkerGlobalScope;

async function showPage(address: string): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  await (tabs.find(({ url }) => url === address)?.focus() ?? self.clients.openWindow(address));
}

self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(showPage(String(event.notification.data)));
});

export {};
