// Made-up people who do not share a language.
import { readCatalogue } from '../server/settings/languages.ts';
import { ask, seatedSession } from '../server/testing/client.ts';
import { expect, inspect, test } from './support/fixtures.ts';
import { button, heading } from './support/people.ts';

const [de, es, fr] = ['de', 'es', 'fr'].map(readCatalogue);

/** English words that are words in none of the other three. */
const ENGLISH = /\b(the|you|your|and|with|this|that|is|are|for|to|from|each|days?|July)\b/gi;

async function expectNoEnglish(page) {
  const words = await page.evaluate(() =>
    [
      document.title,
      document.body.textContent,
      ...[...document.querySelectorAll('[aria-label], [title], [placeholder]')].flatMap((each) =>
        ['aria-label', 'title', 'placeholder'].map((name) => each.getAttribute(name)),
      ),
    ].join('\n'),
  );
  const found = [...words.matchAll(ENGLISH)].map(({ index }) =>
    words.slice(Math.max(0, index - 30), index + 30),
  );
  expect.soft(found, page.url()).toEqual([]);
}

test('four people share a summer, each in their own language', async ({ device }) => {
  const host = await device('phone', '/new', 'de-AT');
  await host.getByLabel(de['First day']).fill('2027-07-03');
  await host.getByLabel(de['Last day']).fill('2027-07-30');
  await expectNoEnglish(host);
  await inspect(host, 'german-create');
  await button(host, de['Create the invitation']).tap();
  const invitation = await host.getByLabel(de['Invitation link']).inputValue();
  await expectNoEnglish(host);

  const people = [];
  for (const [name, locale, words, wish, arrival] of [
    ['Ana', 'de-DE', de, '2027-07-03', /Samstag,? 3\.\sJuli/],
    ['Bo', 'es-MX', es, '2027-07-10', /sábado,? 10\sde\sjulio/],
    ['Cy', 'fr-FR', fr, '2027-07-17', /samedi 17\sjuillet/],
    ['Di', 'en-US', undefined, '2027-07-24', /Saturday,? July\s24/],
  ]) {
    const page = await device('phone', invitation, locale);
    const say = (english) => (words ? words[english] : english);
    const check = () => words && expectNoEnglish(page);
    await page.getByLabel(say('Your name')).fill(name);
    await check();
    await button(page, say('Take a seat')).tap();
    await page.locator(`[data-date="${wish}"]`).tap();
    await check();
    await button(page, say('Save my sketch')).tap();
    people.push({ page, say, check, arrival });
  }

  for (const { page, say, check, arrival } of people) {
    await expect(page.getByRole('article')).toContainText(say('Certified envy-free'));
    await expect(page.getByRole('row').nth(1)).toContainText(arrival);
    await check();
    await button(page, say('Accept')).tap();
  }
  const { page, say } = people[2];
  await expect(button(page, say('Add to my calendar'))).toBeVisible();
  await inspect(page, 'french-agreed');
  await page.getByRole('link', { name: say('Printable agreement') }).tap();
  await expect(button(page, say('Print'))).toBeVisible();
  await expectNoEnglish(page);

  await page.goto(page.url().replace('/agreement/', '/replay/'));
  const steps = page.getByRole('slider').first();
  for (let step = Number(await steps.getAttribute('max')); step >= 0; step--) {
    await steps.fill(String(step));
    await expectNoEnglish(page);
  }
});

test('the switch overrules the browser and is remembered, and one language is downloaded', async ({
  device,
}) => {
  const page = await device('phone', '/healthz', 'fr-CA');
  const scripts = [];
  page.on('response', (reply) => reply.url().endsWith('.js') && scripts.push(reply.text()));
  await page.goto('/');
  const title = 'Share it so that nobody wants to swap';
  await expect(heading(page, fr[title])).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('lang', 'fr-CA');
  const downloaded = (await Promise.all(scripts.splice(0))).join();
  expect([fr[title], de[title], es[title], title].map((each) => downloaded.includes(each))).toEqual(
    [true, false, false, false],
  );
  page.removeAllListeners('response');

  await page.getByLabel(fr.Language).selectOption('Español');
  await expect(heading(page, es[title])).toBeVisible();
  await inspect(page, 'spanish-home');
  for (const path of ['/', '/try', '/how', '/teach', '/replay', '/examples/permutation']) {
    await page.goto(path);
    await expect(page.getByLabel(es.Language)).toBeVisible();
    await expect(page.locator('h1')).not.toHaveText(es['Loading…']);
    await expectNoEnglish(page);
  }

  const stranger = await device('phone', '/', 'ja-JP');
  await expect(heading(stranger, title)).toBeVisible();
});

test('the server’s refusal comes in the page’s language', async ({ device, server }) => {
  const page = await device('phone', '/join', 'de-DE');
  await page.getByLabel(de.Code).fill('ZZZZZZ');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).not.toBeEmpty();
  await expectNoEnglish(page);

  const { code, hostToken, tokens } = await seatedSession(server.url);
  await page.goto(`/open#${tokens[0]}`);
  await page.waitForURL(/session/);
  await expect(page.getByRole('status').first()).toHaveText(de.Connected);
  await ask(server.url, `DELETE /api/sessions/${code}`, { token: hostToken });
  await expect(heading(page, de['This link does not open anything'])).toBeVisible();
  await expectNoEnglish(page);
});

test('on one phone, each person keeps their own language', async ({ device, server }) => {
  const { tokens } = await seatedSession(server.url, { players: 3 }, 2);
  const page = await device('phone', `/open#${tokens[1]}`, 'de-DE');
  await page.waitForURL(/session/);
  await page.goto(`/open#${tokens[0]}`);
  await page.waitForURL(/session/);
  const link = (words, english, name) =>
    page.getByRole('link', { name: words[english].replace('{name}', name) });

  await expect(link(de, 'Pass to {name}', 'Bo')).toBeVisible();
  await page.getByLabel(de.Language).selectOption('Français');
  await link(fr, 'Pass to {name}', 'Bo').tap();
  await link(de, 'I am {name}', 'Bo').tap();
  await link(de, 'Pass to {name}', 'Ana').tap();
  await expect(link(fr, 'I am {name}', 'Ana')).toBeVisible();
});
