import { ask, seatedSession, until } from '../server/testing/client.ts';
import { householdAt } from '../server/testing/households.ts';
import { RestartableServer } from '../server/testing/process.ts';
import { pushService } from '../server/testing/push-service.ts';
import { launchOptions, onPath } from './support/browser.ts';
import { expect, inspect, test } from './support/fixtures.ts';
import { button } from './support/people.ts';

const SUMMER = {
  players: 2,
  answering: 'sketch',
  rules: { changeover: [6] },
  resource: { kind: 'dates', first: '2127-07-05', last: '2127-08-01' },
};

// A headless shell refuses all notifications. Where there is no other browser, these two stand in.
const whole = onPath();
if (whole) test.use({ launchOptions: { ...(await launchOptions()), executablePath: whole } });

function allowNotifications() {
  Object.defineProperty(Notification, 'permission', { value: 'granted' });
  Notification.requestPermission = async () => 'granted';
}

function keepNotifications() {
  const shown = [];
  self.registration.showNotification = async (title, { data }) => shown.push({ title, data });
  self.registration.getNotifications = async () => shown;
}

test('a push message reaches a closed tab', async ({ device }) => {
  const service = await pushService();
  const server = await RestartableServer.start({ PUSH_SERVICES: service.origin });
  try {
    const home = householdAt(server.url, await seatedSession(server.url, SUMMER, 2));
    await home.paint(0, [3, 1]);
    const inbox = service.subscribe();
    const page = await device('phone', 'about:blank');
    const context = page.context();
    await context.grantPermissions(['notifications'], { origin: server.url });
    // The browser's own push service is replaced by ours, and the test carries the message over.
    await context.addInitScript((subscription) => {
      PushManager.prototype.subscribe = async () => subscription;
    }, inbox.subscription);
    if (!whole) await context.addInitScript(allowNotifications);
    await page.goto(`${server.url}/open#${home.tokens[0]}`);
    await button(page, 'Notify me when I am needed').tap();
    await expect(page.getByText('This device will be notified')).toBeVisible();
    await inspect(page, 'notified');

    const tools = await context.newCDPSession(page);
    const registrations = [];
    tools.on('ServiceWorker.workerRegistrationUpdated', (update) =>
      registrations.push(...update.registrations),
    );
    await tools.send('ServiceWorker.enable');
    const { registrationId } = await until(() => registrations[0]);
    const worker = await until(() => context.serviceWorkers()[0]);
    if (!whole) await worker.evaluate(keepNotifications);
    await page.goto('about:blank');

    await home.paint(1, [1, 2]);
    const data = JSON.stringify(await until(() => inbox.messages[0]));
    await tools.send('ServiceWorker.deliverPushMessage', {
      origin: server.url,
      registrationId,
      data,
    });
    const shown = () =>
      worker.evaluate(async () =>
        (await self.registration.getNotifications()).map(({ title, data }) => [title, data]),
      );
    await expect
      .poll(shown)
      .toEqual([['The plan is ready', `${server.url}/session/${home.code}/0`]]);
    expect((await ask(server.url, 'GET /api/me', { token: home.tokens[0] })).yourTurn).toBe(true);
  } finally {
    await server.stop();
    service.stop();
  }
});
