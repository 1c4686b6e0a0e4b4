// What people do on the pages, through the real controls.
import { setTimeout } from 'node:timers/promises';
import type { Locator, Page } from '@playwright/test';
import { expect, inspect } from './fixtures.ts';

export const button = (scope: Page | Locator, name: string | RegExp): Locator =>
  scope.getByRole('button', { name, exact: true });
export const heading = (page: Page, name: string | RegExp): Locator =>
  page.getByRole('heading', { name });

export async function takeSeat(page: Page, name: string): Promise<void> {
  await page.getByLabel('Your name').fill(name);
  await button(page, 'Take a seat').click();
  await page.waitForURL(/\/session\/\w+\/\d/);
}

interface Point {
  x: number;
  y: number;
}

/** Drags with a finger on a phone, and with the mouse elsewhere. A finger passes through `via`. */
export async function drag(
  page: Page,
  from: Point,
  to: Point,
  via: Point = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 },
): Promise<void> {
  if (await page.evaluate(() => navigator.maxTouchPoints === 0)) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
    return;
  }
  const browser = await page.context().newCDPSession(page);
  await browser.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
  for (const point of [via, to, to]) {
    await browser.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] });
  }
  // A finger that rests before it lifts starts no fling, which would swallow the next tap.
  await page.waitForTimeout(120);
  await browser.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await browser.detach();
}

export async function boxOf(locator: Locator): Promise<Point & { width: number; height: number }> {
  await locator.evaluate((element) => {
    element.scrollIntoView({ block: 'center' });
  });
  const box = await locator.boundingBox();
  if (!box) throw new Error('The element is not on screen');
  return box;
}

const choices = (page: Page): Locator => page.locator('.exercise .choice input');

/** Moves the first control of a question. Everyone favours the first part, so rounds are contested. */
export async function moveControl(
  page: Page,
  taste: number,
  slider = page.getByRole('slider').first(),
): Promise<void> {
  if (await choices(page).first().isVisible()) return choices(page).first().check();
  const before = await slider.getAttribute('aria-valuetext');
  const { x, y, width, height } = await boxOf(slider);
  const grip = { x: x + width / 2, y: y + height - 18 };
  const isBar = (await slider.getAttribute('aria-orientation')) === 'vertical';
  const now = Number(await slider.getAttribute('aria-valuenow'));
  const level = (Math.abs(now - 57 - taste) < 3 ? 70 : 57) + taste;
  if (isBar) await drag(page, grip, { x: grip.x, y: y + height * (1 - level / 100) });
  else await drag(page, grip, { ...grip, x: grip.x - 42 - taste });
  // A knife that starts at the left end of its range can only go right.
  if (!isBar && (await slider.getAttribute('aria-valuetext')) === before) {
    await drag(page, grip, { ...grip, x: grip.x + 42 });
  }
  await expect(slider).not.toHaveAttribute('aria-valuetext', before ?? '');
}

/** The second is what it says while a control has been left as it started. */
export const SEND = /^Send (my answer|it as it is)$/;

/** Goes to the review. A choice needs a tap, and earlier answers may rule out some parts. */
export async function review(page: Page): Promise<void> {
  const isPicked = await choices(page).and(page.locator(':checked')).first().isVisible();
  if (!isPicked && (await choices(page).first().isVisible())) await choices(page).first().check();
  await button(page, 'Review my answer').click();
  for (const next of (await choices(page).all()).slice(1)) {
    if (await heading(page, 'Is this what you mean?').isVisible()) return;
    await next.check();
    await button(page, 'Review my answer').click();
  }
}

export async function send(page: Page): Promise<void> {
  await review(page);
  await inspect(page, 'preview');
  await button(page, SEND).click();
  await expect(heading(page, 'Is this what you mean?')).toBeHidden();
}

export async function taskOf(page: Page): Promise<string> {
  const title = await page.locator('h2').first().innerText();
  if (await choices(page).first().isVisible()) return 'choice';
  if (/^(Move|Cut|Mark|Place)/.test(title)) return 'cut';
  return title.startsWith('Shorten') ? 'trim' : 'share';
}

export const hasResult = (page: Page): Promise<boolean> => heading(page, /^Your share/).isVisible();

/** Lets each page answer its questions with `answer`, until all show a result. */
export async function playOut(
  pages: Page[],
  answer: (page: Page, index: number) => Promise<void>,
  skip = (page: Page) => button(page, 'Skip the practice').click(),
): Promise<void> {
  const unfinished = new Set(pages);
  while (unfinished.size > 0) {
    let idle = 0;
    for (const page of unfinished) {
      if (await hasResult(page)) unfinished.delete(page);
      else if (await button(page, 'I am ready').isVisible())
        await button(page, 'I am ready').click();
      else if (await button(page, 'Review my answer').isVisible()) {
        await ((await button(page, 'Skip the practice').isVisible())
          ? skip(page)
          : answer(page, pages.indexOf(page)));
      } else idle++;
    }
    // Asking without a pause would take the processor from whatever is awaited.
    if (idle > 0 && idle === unfinished.size) await setTimeout(150);
  }
}

export function byHand(screens: string): (page: Page, taste: number) => Promise<void> {
  return async (page, taste) => {
    await moveControl(page, taste);
    await inspect(page, `${screens}-${await taskOf(page)}`);
    await send(page);
  };
}

export async function downloaded(page: Page, control: Locator): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return download.path();
}
