// What it takes to get through a session over days, on phones.
import { seatedSession } from '../server/testing/client.ts';
import { householdAt } from '../server/testing/households.ts';
import { expect, inspect, test } from './support/fixtures.ts';
import { Painter, chooseDates, createInvitation, guests } from './support/painting.ts';
import { button, heading, moveControl } from './support/people.ts';

const JULY = {
  players: 2,
  title: 'July 2127',
  answering: 'sketch',
  rules: { changeover: [6] },
  resource: { kind: 'dates', first: '2127-07-05', last: '2127-08-01' },
};

test('the host corrects the title, the dates and a seat, and a guest their name', async ({
  device,
}) => {
  const host = await device('phone', '/new');
  await chooseDates(host, '2027-07-03', '2027-07-30');
  await host.getByLabel('Title').fill('Sumer');
  const invitation = await createInvitation(host);
  await expect(host.getByLabel('Your link as the host', { exact: true })).toHaveValue(
    /\/open#\w+\./,
  );
  await button(host, 'I have saved it').tap();
  const [ana, stranger] = await guests(device, invitation, ['Anna', 'Oops']);
  await ana.press('The week from Sat 17 July 2027');
  await ana.save();

  await host.getByText('Host’s tools').tap();
  await host.getByLabel('Title').fill('Summer');
  await button(host, 'Save the title').tap();
  await button(host.getByRole('group', { name: 'Oops' }), 'Free the seat').tap();
  await expect(stranger.page.getByText('The host has freed this seat')).toBeVisible();
  await button(host, 'Change the dates, rules or people').tap();
  await chooseDates(host, '2027-07-10', '2027-08-06');
  await host.getByLabel('How many people?').selectOption('2 people');
  await inspect(host, 'set-up');
  await button(host, 'Save the changes').tap();

  await ana.page.getByText('Change my name').tap();
  await ana.page.getByLabel('New name').fill('Ana');
  await ana.press('Save my name');
  await expect(host.getByLabel('Notices')).toContainText('Anna is now called Ana');
  await expect(heading(ana.page, 'Summer')).toBeVisible();
  await expect(ana.page.getByLabel('Notices')).toContainText('The host changed the dates');
  await inspect(ana.page, 'corrected');

  const [bo] = await guests(device, invitation, ['Bo']);
  await bo.save({ isBlank: true });
  await expect(ana.page.getByText('You get all 7 of your best days')).toBeVisible();
  await ana.page.goto('/');
  await expect(ana.page.getByRole('listitem').filter({ hasText: 'Summer' }).first()).toContainText(
    'as Ana',
  );
});

test('one phone goes round the table, and a year later each starts from their own sketch', async ({
  device,
  server,
}) => {
  const { code, hostToken } = await seatedSession(server.url, JULY, 0);
  const phone = new Painter(await device('phone', `/open#${hostToken}`));
  const { page } = phone;
  const link = (name) => page.getByRole('link', { name });
  await phone.join('Ana');
  await phone.press('The week from Sat 5 July 2127');
  await phone.save();
  await phone.tap(link('Let the next person join'));
  await phone.join('Bo');
  await phone.dragDays('2127-07-26', '2127-07-29');
  await phone.save();
  await expect(page.getByText('You get all 4 of your best days')).toBeVisible();

  await phone.tap(link('Pass to Ana'));
  await expect(heading(page, 'Hand this to Ana')).toBeVisible();
  await expect(page.getByText('best days')).toBeHidden();
  await inspect(page, 'curtain');
  await phone.tap(link('I am Ana'));
  await expect(page.getByText('You get all 7 of your best days')).toBeVisible();

  await phone.press('Do it again');
  await expect(heading(page, /^July 2128$/)).toBeVisible();
  const invitation = await page.getByLabel('Invitation link').inputValue();
  expect(invitation).not.toContain(code);
  await phone.join('Ana');
  await phone.press('Start from my last sketch');
  await expect(phone.day('2128-07-03').locator('.painted')).toBeVisible();
  await expect(phone.day('2128-07-10').locator('.painted')).toBeHidden();

  const [pretender] = await guests(device, invitation, ['Bo']);
  await expect(button(pretender.page, 'Start from my last sketch')).toBeHidden();
});

test('with storage blocked a reload keeps the seat, and Back leaves the review only', async ({
  device,
  server,
}) => {
  const { code, tokens } = await seatedSession(server.url, { players: 2 }, 1);
  await householdAt(server.url, { code, tokens }).paint(0, [1, 2]);
  const page = await device('phone', 'about:blank');
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get: () => {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
    }
  });
  await page.goto(`/join/${code}`);
  await page.getByLabel('Your name').fill('Bo');
  await button(page, 'Take a seat').tap();
  await expect(page.getByLabel('Your way back in')).toHaveValue(/\/open#\w+\./);
  await page.reload();
  await expect(page.getByLabel('People')).toContainText('Bo (you)');
  await inspect(page, 'blocked-storage');

  // The practice question is a cut, whichever role was drawn.
  await moveControl(page, 0);
  const placed = await page.getByRole('slider').getAttribute('aria-valuetext');
  await button(page, 'Review my answer').tap();
  await expect(heading(page, 'Is this what you mean?')).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('slider')).toHaveAttribute('aria-valuetext', placed);
});

test('a reminder names who is awaited, and a seat comes along to the home screen', async ({
  device,
  server,
}) => {
  const { code, tokens } = await seatedSession(server.url, JULY, 2);
  await householdAt(server.url, { code, tokens }).paint(0, [1, 2]);
  const page = await device('phone', `/open#${tokens[0]}`);
  const message = `July 2127: we are waiting for Bo to mark what suits them. ${server.url}/join/${code}`;
  await button(page, 'Remind them').tap();
  await expect(page.getByLabel(/into your chat/)).toHaveValue(message);
  await page.evaluate(() => {
    navigator.share = async (shared) => void (window.shared = shared);
  });
  await button(page, 'Remind them').tap();
  expect(await page.evaluate(() => window.shared)).toEqual({ text: message });

  const { errors, manifest } = await (
    await page.context().newCDPSession(page)
  ).send('Page.getAppManifest');
  expect([errors, manifest.name]).toEqual([[], 'July 2127']);
  expect((await fetch(manifest.icons[0].url)).headers.get('content-type')).toBe('image/png');
  const homeScreen = await device('phone', manifest.startUrl);
  await expect(homeScreen.getByLabel('People')).toContainText('Ana (you)');
});
