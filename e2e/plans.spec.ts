// Made-up households, from the home page to their calendar files.
import { readFileSync } from 'node:fs';
import { evenhand } from '../server/testing/process.ts';
import { expect, inspect, inspectWide, test } from './support/fixtures.ts';
import {
  Painter,
  SUMMER_WISHES,
  chooseDates,
  createInvitation,
  guests,
  namePeople,
} from './support/painting.ts';
import { button, downloaded, heading } from './support/people.ts';

const planOn = (page) => page.getByRole('article', { name: 'The plan' });
const adjustedDay = (page, date) => page.locator(`.adjusting [data-date="${date}"]`);

async function staysInCalendar(painter) {
  const control = button(painter.page, 'Add to my calendar').first();
  painter.taps++;
  const text = readFileSync(await downloaded(painter.page, control), 'utf8');
  return text
    .split('BEGIN:VEVENT')
    .filter((entry) => entry.includes('DTSTART') && !entry.includes('CANCELLED'))
    .map((entry) =>
      ['DTSTART', 'DTEND'].map((key) => new RegExp(`${key};VALUE=DATE:(\\d+)`).exec(entry)[1]),
    );
}

const daysIn = ([from, to]) =>
  [to, from]
    .map((day) => Date.parse(day.replace(/(....)(..)(..)/, '$1-$2-$3')))
    .reduce((a, b) => a - b) / 86_400_000;

test('four siblings paint once, accept the plan, and take their dates away', async ({ device }) => {
  const host = await device('phone');
  await host.getByRole('link', { name: 'Divide something' }).tap();
  await chooseDates(host, '2027-06-01', '2027-08-31');
  const siblings = await guests(device, await createInvitation(host), ['Ana', 'Bo', 'Cy', 'Di']);
  for (const [seat, wish] of Object.values(SUMMER_WISHES).entries()) await wish(siblings[seat]);
  const [ana, , cy] = siblings;

  await expect(planOn(cy.page)).toContainText('Certified envy-free');
  await expect(cy.page).toHaveTitle(/Your turn/);
  for (const part of [
    cy.page.getByRole('row', { name: /^\w+day \d+.\w+ \w+day \d+.\w+$/ }).last(),
    cy.page.getByText('You get all 7 of your best days.'),
    cy.page.getByText('Nobody has accepted yet'),
    button(cy.page, 'Accept'),
  ])
    await expect(part).toBeInViewport({ ratio: 1 });
  await expect(cy.page.getByRole('article')).toHaveCount(1);
  await inspect(cy.page, 'plan');
  await ana.page.getByText('The exact result, which stands if not all accept').tap();
  await inspectWide(ana.page, 'plan');

  for (const sibling of siblings) await sibling.press('Accept');
  const stays = [];
  for (const sibling of siblings) {
    await expect(sibling.page.getByText('Agreed by all: The plan')).toBeVisible();
    stays.push(await staysInCalendar(sibling));
    expect(sibling.taps).toBeLessThanOrEqual(12);
  }
  expect(stays[2].some(([from, to]) => from <= '20270703' && to >= '20270710')).toBe(true);
  expect(stays[0].some(([, to]) => to >= '20270801')).toBe(true);
  expect(Math.min(...stays[3].map(daysIn))).toBeGreaterThanOrEqual(14);
  expect(stays.flat().reduce((days, stay) => days + daysIn(stay), 0)).toBe(92);
  await inspect(ana.page, 'agreed');

  await cy.page.getByRole('link', { name: 'Printable agreement' }).tap();
  await expect(cy.page.getByRole('article')).toContainText('none of us prefers another’s');
  await inspect(cy.page, 'plan-agreement');
});

test('a pair repaints, swaps two stays on the calendar, and bends a rule', async ({ device }) => {
  const host = await device('phone', '/new');
  await chooseDates(host, '2027-07-03', '2027-07-30');
  await host.getByLabel('How many people?').selectOption('2 people');
  const [ana, bo] = await guests(device, await createInvitation(host), ['Ana', 'Bo']);
  await ana.dragDays('2027-07-03', '2027-07-16');
  await ana.save();
  await bo.dragDays('2027-07-17', '2027-07-30');
  await bo.save();
  await expect(planOn(ana.page)).toContainText('You get all 14 of your best days');

  await ana.press('Swap or adjust');
  await ana.tap(adjustedDay(ana.page, '2027-07-05'));
  await ana.tap(adjustedDay(ana.page, '2027-07-20'));
  await expect(ana.page.getByText('You would prefer Bo’s share to your own')).toBeVisible();
  await ana.press('Undo');
  await ana.press('Give to Ana');
  await ana.tap(ana.page.getByLabel('Single days'));
  await ana.tap(adjustedDay(ana.page, '2027-07-17'));
  await inspect(ana.page, 'adjusting');
  await ana.press('Propose this');
  await expect(ana.page.getByRole('article').first()).toHaveAccessibleName('Proposed by Ana');

  const proposal = bo.page.getByRole('article').first();
  await expect(proposal).toHaveAccessibleName('Proposed by Ana');
  await expect(proposal).toContainText('It bends the house rule of changeovers on Saturdays');
  await expect(proposal).toContainText('You get 13 of your 14 best days');
  await expect(proposal).toContainText('Sat 17 July: from you to Ana');
  await inspect(bo.page, 'proposal');
  await bo.tap(button(proposal, 'Decline'));

  await ana.press('Change my sketch');
  await ana.brush('I can’t come');
  await ana.press('The week from Sat 3 July 2027');
  await ana.save();
  await expect(planOn(bo.page)).toContainText('Saturday 3 July');
  await expect(planOn(ana.page).getByRole('row').nth(1)).toContainText('Saturday 10 July');
});

test('six people, one with a double share, get a certified plan that verify accepts', async ({
  device,
}) => {
  const host = await device('phone', '/new');
  await chooseDates(host, '2027-07-03', '2027-08-20');
  await namePeople(host, { Ana: '2', Bo: '', Cy: '', Di: '', Eli: '', Fay: '' });
  const people = await guests(device, await createInvitation(host), [
    'Fay',
    'Eli',
    'Di',
    'Cy',
    'Bo',
    'Ana',
  ]);
  const weeks = ['14 August', '7 August', '31 July', '24 July', '17 July', '10 July'];
  for (const [at, painter] of people.entries()) {
    await painter.press(`The week from Sat ${weeks[at]} 2027`);
    if (at === 5) await painter.press('The week from Sat 3 July 2027');
    await painter.save();
  }
  const [fay, ana] = [people[0], people[5]];
  await expect(heading(ana.page, 'Your share: 14 days')).toBeVisible();
  await expect(fay.page.getByText('Certified envy-free')).toBeVisible();
  await expect(fay.page.getByText('You are entitled to 14.3% of the whole')).toBeVisible();
  await expect(button(fay.page, 'Accept')).toBeHidden();
  expect(await staysInCalendar(fay)).toEqual([['20270814', '20270821']]);
  await inspect(fay.page, 'six');

  await ana.page.getByRole('link', { name: 'Replay it' }).tap();
  const record = await downloaded(ana.page, button(ana.page, 'Download the record'));
  expect(evenhand(['verify', record])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('entitlement'),
  });
});

test('where no plan is free of envy, the page says so and the host loosens a rule', async ({
  device,
}) => {
  const first = await device('phone', '/new');
  await chooseDates(first, '2027-07-03', '2027-07-30');
  await namePeople(first, { Ana: '3', Bo: '4' });
  const invitation = await createInvitation(first);
  await first.goto(invitation);
  const ana = new Painter(first);
  await ana.join('Ana');
  const [bo] = await guests(device, invitation, ['Bo']);
  for (const painter of [ana, bo]) await painter.save({ isBlank: true });

  await expect(planOn(bo.page)).toContainText('No plan under these house rules is free of envy');
  await expect(planOn(bo.page)).toContainText('prefer Ana’s share');
  await expect(planOn(ana.page)).not.toContainText('prefer');
  await expect(bo.page.getByText(/certified/i)).toHaveCount(0);
  await ana.page.getByText('Try other house rules').tap();
  await inspect(ana.page, 'envy');
  await ana.press('Allow that, and plan again');
  await expect(heading(bo.page, 'Your share: 16 days')).toBeVisible();
  await expect(bo.page.getByText('Certified envy-free')).toBeVisible();
});
