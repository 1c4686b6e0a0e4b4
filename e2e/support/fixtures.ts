import { test as base, expect, type BrowserContext, type Page } from '@playwright/test';
import { RestartableServer } from '../../server/testing/process.ts';
import { violationsOn } from './accessibility.ts';

const DEVICES = {
  phone: {
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
    deviceScaleFactor: 1.5,
  },
  laptop: { viewport: { width: 1280, height: 800 } },
};

interface Fixtures {
  /** A page in a browser context of its own, at a path on the server or at a full address. */
  device: (kind: keyof typeof DEVICES, address?: string, locale?: string) => Promise<Page>;
}

export const test = base.extend<Fixtures, { server: RestartableServer }>({
  // A worker's tests share a server, each with its own sessions. One that fails gets a new worker.
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const server = await RestartableServer.start();
      await provide(server);
      await server.stop();
    },
    { scope: 'worker' },
  ],
  device: async ({ browser, server }, provide) => {
    const contexts: BrowserContext[] = [];
    const faults: string[] = [];
    await provide(async (kind, address = '/', locale = 'en-GB') => {
      const context = await browser.newContext({
        ...DEVICES[kind],
        baseURL: server.url,
        timezoneId: 'Europe/Paris',
        locale,
      });
      contexts.push(context);
      context.on('weberror', (error) => faults.push(error.error().message));
      context.on('console', (message) => {
        if (message.text().includes('Content Security Policy')) faults.push(message.text());
      });
      context.on('dialog', (dialog) => void dialog.accept());
      const page = await context.newPage();
      await page.goto(address);
      return page;
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },
});

const inspected = new Set<string>();

/**
 * Checks a screen, light and dark, against WCAG AA and for sideways scrolling. With SCREENSHOTS
 * set to a folder, it also saves pictures there.
 */
export async function inspect(page: Page, screen: string): Promise<void> {
  const width = page.viewportSize()?.width ?? 0;
  const name = `${screen}-${width}`;
  if (inspected.has(name)) return;
  inspected.add(name);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const folder = process.env.SCREENSHOTS;
    if (folder) {
      await page.evaluate(() => {
        scrollTo(0, 0);
      });
      await page.screenshot({ path: `${folder}/${name}-${colorScheme}.png`, fullPage: true });
    }
    // The schemes differ in nothing but colours.
    const found = await violationsOn(page, colorScheme === 'light' ? 'all' : 'colours');
    expect.soft(found, `${name}, ${colorScheme}`).toEqual([]);
  }
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth), `width of ${name}`)
    .toBeLessThanOrEqual(width);
}

/** Checks a phone's screen at a laptop's width. */
export async function inspectWide(page: Page, screen: string): Promise<void> {
  if (inspected.has(`${screen}-${DEVICES.laptop.viewport.width}`)) return;
  await page.setViewportSize(DEVICES.laptop.viewport);
  await inspect(page, screen);
  await page.setViewportSize(DEVICES.phone.viewport);
}

export { expect };
