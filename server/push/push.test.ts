import { expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '#shared/limits.ts';
import { ask, request, seatedSession, until } from '../testing/client.ts';
import { householdAt } from '../testing/households.ts';
import { playersOf, testDatabase, testServer } from '../testing/in-process.ts';
import { pushService } from '../testing/push-service.ts';
import { isPushService } from './addresses.ts';

const OPTIONS = {
  players: 2,
  rules: {},
  resource: { kind: 'dates', first: '2027-07-01', last: '2027-07-08' },
};
const titles = ({ messages }) => messages.map(({ title }) => title);

test.each([
  ['https://fcm.googleapis.com/fcm/send/a', true],
  ['https://updates.push.services.mozilla.com/wpush/v2/a', true],
  ['https://web.push.apple.com/a', true],
  ['https://wns2-par02p.notify.windows.com/w/?token=a', true],
  ['https://push.example/a', true],
  ['https://push.example:8443/a', false],
  ['http://push.example/a', false],
  ['http://fcm.googleapis.com/a', false],
  ['https://fcm.googleapis.com:8443/a', false],
  ['https://fcm.googleapis.com.other.example/a', false],
  ['https://fcm.googleapis.com@other.example/a', false],
  ['https://user@fcm.googleapis.com/a', false],
  ['https://otherpush.apple.com/a', false],
  ['https://other.example/web.push.apple.com', false],
  ['https://localhost/a', false],
  ['blob:https://push.example/a', false],
  ['not an address', false],
])('whether %s is a push service: %s', (endpoint, expected) => {
  expect(isPushService(endpoint, ['https://push.example'])).toBe(expected);
});

/** Ana has sat down and subscribed. Bo has yet to come. */
async function subscribed(variables = {}, options = OPTIONS) {
  const service = await pushService();
  onTestFinished(service.stop);
  const settings = { PUSH_SERVICES: service.origin, ...variables };
  const server = await testServer(settings);
  const home = householdAt(server.url, await seatedSession(server.url, options, 1));
  const subscribe = (body, token = home.tokens[0]) =>
    request(server.url, `PUT ${home.base}/push`, { token, body });
  const inbox = service.subscribe();
  await subscribe(inbox.subscription);
  const seatBo = async () =>
    home.tokens.push(
      (await ask(server.url, `POST ${home.base}/seats`, { body: { name: 'Bo' } })).token,
    );
  const eventsOf = async (type) =>
    (await server.service.store.events(home.code, 1)).filter(
      ({ body }) => JSON.parse(body).type === type,
    );
  return { ...server, settings, push: service, home, inbox, subscribe, seatBo, eventsOf };
}

test('a turn, the plan, a proposal and the agreement each come once, with no value or token', async () => {
  const { url, home, inbox, seatBo } = await subscribed();
  await seatBo();
  // Whoever cuts, the cut falls within a day, so the plan is not the protocol's result over again.
  await home.paint(1, [1, 3]);
  await until(() => inbox.messages.length === 1);
  await home.paint(0, [3, 1]);
  await until(() => inbox.messages.length === 2);
  await home.vote(0, 0, false);
  const stretches = [
    { seat: 1, to: 1 },
    { seat: 0, to: 8 },
  ];
  await ask(url, `POST ${home.base}/offers`, { token: home.tokens[1], body: { stretches } });
  await until(() => inbox.messages.length === 3);
  await home.vote(0, 1);
  await until(() => inbox.messages.length === 4);
  expect(inbox.messages).toEqual(
    [
      'It is your turn',
      'The plan is ready',
      'A proposal waits for you',
      'Everyone has accepted',
    ].map((title) => ({ title, body: 'A test', path: `/session/${home.code}/0` })),
  );
  expect(new Set(inbox.signers)).toEqual(new Set([(await ask(url, 'GET /api/push-key')).key]));
});

test('each browser is told in its own language, and switching uses up no subscriptions', async () => {
  const { url, push, home, inbox, subscribe, seatBo, eventsOf } = await subscribed(
    {},
    { players: 2 },
  );
  const subscribeIn = (language, { subscription }) =>
    ask(url, `PUT ${home.base}/push`, {
      token: home.tokens[0],
      body: subscription,
      headers: { 'accept-language': language },
    });
  const [german, unknown, last] = [push.subscribe(), push.subscribe(), push.subscribe()];
  await subscribeIn('fr', german);
  await subscribeIn('de-AT', german);
  await subscribeIn('ja', unknown);
  // Switches are not stored without end, and are never refused.
  for (let count = 0; count < LIMITS.subscriptions; count++)
    await subscribeIn(count % 2 ? 'en' : 'es', inbox);
  expect((await subscribe(last.subscription)).status).toBe(200);
  expect(await eventsOf('subscribed')).toHaveLength(4 + LIMITS.subscriptions);

  await seatBo();
  await home.paint(1, [1, 2]);
  await until(() => [german, unknown, last].every(({ messages }) => messages.length === 1));
  expect([german, unknown, last].flatMap(titles)).toEqual([
    'Du bist dran',
    'It is your turn',
    'It is your turn',
  ]);
});

test('two servers that hold a session share one key, and send once between them', async () => {
  const DATABASE_URL = await testDatabase(process.env.TEST_POSTGRES_URL ? 'postgresql' : 'sqlite');
  const first = await subscribed({ DATABASE_URL }, { players: 2 });
  const second = await testServer(first.settings);
  const { home, inbox } = first;
  const keys = await Promise.all([first, second].map(({ url }) => ask(url, 'GET /api/push-key')));
  expect(keys[0]).toEqual(keys[1]);

  await playersOf(second.url, [home.hostToken]);
  await home.paint(0, [3, 1]);
  await first.seatBo();
  await home.paint(1, [1, 2]);
  const copy = await second.service.sessions.open(home.code);
  await copy.refresh();
  await until(() => inbox.messages.length > 0);
  await Promise.all([copy.refresh(), (await first.service.sessions.open(home.code)).refresh()]);
  expect([titles(inbox), (await first.eventsOf('told')).length]).toEqual([
    ['The result is ready'],
    1,
  ]);
});

test('a service that never replies holds up no answer', async () => {
  const { url, home, inbox, seatBo } = await subscribed({}, { players: 2 });
  inbox.status = 'never';
  await seatBo();
  const players = await playersOf(url, home.tokens);
  await Promise.all(players.map((player) => player.playOn()));
  await until(() => inbox.messages.length === 2);
  expect(titles(inbox).sort()).toEqual(['It is your turn', 'The result is ready']);
});

test('an expired subscription is dropped, a redirect is not followed, and a busy service is tried again', async () => {
  const { push, home, inbox, subscribe, seatBo, eventsOf } = await subscribed({}, { players: 2 });
  const [moved, busy] = [push.subscribe(), push.subscribe()];
  for (const { subscription } of [moved, busy]) await subscribe(subscription);
  [inbox.status, moved.status, busy.status] = [410, 307, 503];
  await seatBo();
  await home.paint(1, [1, 2]);
  await until(() => busy.messages.length === 1);
  busy.status = 201;
  await until(
    async () => busy.messages.length === 2 && (await eventsOf('unsubscribed')).length === 1,
  );
  await home.paint(0, [3, 1]);
  await until(() => busy.messages.length === 3 && moved.messages.length === 2);
  expect(titles(inbox)).toEqual(['It is your turn']);
});

test('a new link ends a seat’s subscriptions, and a bad subscription is refused', async () => {
  const { url, service, home, inbox, subscribe } = await subscribed();
  const unnamed = await pushService();
  onTestFinished(unnamed.stop);
  const { subscription } = inbox;
  const replies = [
    await subscribe(unnamed.subscribe().subscription),
    await subscribe({ ...subscription, keys: { auth: 'A'.repeat(22), p256dh: 'B'.repeat(87) } }),
    await subscribe(subscription, home.hostToken),
  ];
  expect(replies.map(({ body }) => body.error.message)).toEqual(
    ['PUSH_SERVICES', 'P-256', 'with a seat'].map((words) => expect.stringContaining(words)),
  );
  const held = async () =>
    (await service.sessions.open(home.code)).state.seats[0].subscriptions.length;
  expect(await held()).toBe(1);
  await ask(url, `POST ${home.base}/seats/0/handover`, {
    token: home.hostToken,
    body: { to: 'link' },
  });
  expect(await held()).toBe(0);
});
