import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser } from '@playwright/test';
import { recordOfPlayed } from '#shared/record/write.ts';
import { soakSession } from '#shared/testing/soak.ts';
import { launchOptions } from '../e2e/support/browser.ts';
import { TRANSLATED, readCatalogue } from '../server/settings/languages.ts';
import { NAMES, seatedSession } from '../server/testing/client.ts';
import type { Scratch } from '../server/testing/process.ts';
import { spread, startEvenhand } from './measured.ts';

/** The session with the most queries among the 100,000 of `npm run soak`. */
const LONGEST_SEED = 3173;

/** Runs in the page: scrubs to each step in a scattered order, and times it to the frame after. */
const SEEK_EVERYWHERE = `(async () => {
  const slider = document.querySelector('input[type=range]');
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
  const times = [];
  const label = () => document.querySelector('.explanation').previousElementSibling.textContent;
  for (let turn = 1; turn <= slider.max; turn++) {
    const step = turn % 2 ? slider.max - (turn - 1) / 2 : turn / 2;
    const before = label();
    const started = performance.now();
    setValue.call(slider, step);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    times.push(performance.now() - started);
    if (label() === before) throw new Error('It did not seek');
  }
  return times;
})()`;

/** Gzipped kilobytes, in a browser that has nothing cached. */
async function scriptSizes(browser: Browser, url: string, locale: string): Promise<object> {
  const words = TRANSLATED.includes(locale) ? readCatalogue(locale) : {};
  const say = (english: string): string => words[english] ?? english;
  const page = await browser.newPage({ locale });
  const scripts: Promise<Buffer>[] = [];
  page.on('response', (response) => {
    if (response.ok() && response.request().resourceType() === 'script')
      scripts.push(response.body());
  });
  const kilobytes = async (): Promise<number> =>
    Math.round(
      (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000,
    );
  await page.goto(`${url}/join/${(await seatedSession(url, {}, 1)).code}`);
  await page.getByLabel(say('Your name')).fill('Bo');
  const invitation = await kilobytes();
  await page.getByRole('button', { name: say('Take a seat') }).click();
  await page.getByLabel(say('Invitation link')).waitFor();
  const sizes = { 'kB to open an invitation': invitation, 'kB by the lobby': await kilobytes() };
  await page.close();
  return sizes;
}

export async function pages(scratch: Scratch): Promise<void> {
  const { url, kill } = await startEvenhand(scratch.path('pages.db'));
  const browser = await chromium.launch(await launchOptions());
  const sizes: Record<string, object> = {};
  for (const code of ['en', ...TRANSLATED]) sizes[code] = await scriptSizes(browser, url, code);
  console.table(sizes);

  const page = await browser.newPage({ locale: 'en-GB' });
  const longest = soakSession(LONGEST_SEED);
  const resource = { kind: 'dates', first: '2027-06-01', last: '2027-08-31' };
  writeFileSync(
    scratch.path('longest.json'),
    JSON.stringify({ ...recordOfPlayed(longest, NAMES, 'bot'), resource }),
  );
  await page.goto(`${url}/replay`);
  await page.getByLabel('Drop a record').setInputFiles(scratch.path('longest.json'));
  await page.getByRole('slider', { name: 'Step' }).waitFor();
  const label = `seek: ${longest.table.round} rounds, ${longest.queries.length} queries`;
  console.table({ [label]: spread(await page.evaluate<number[]>(SEEK_EVERYWHERE)) });
  await browser.close();
  await kill();
}
