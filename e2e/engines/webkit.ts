import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Builder } from 'selenium-webdriver';
import { Command, Name } from 'selenium-webdriver/lib/command.js';
import { until } from '../../server/testing/client.ts';
import { freePort } from '../../server/testing/process.ts';
import { PHONE, type Engine, type Programs } from './engine.ts';

/** The driver waits for ever if it is asked for a window taller than the screen. */
const TALLEST = 4000;
const TOOLBAR = 40;

/** WebKitGTK, which needs a screen, takes no touch from its driver, and fetches nothing unasked. */
export async function webkit(programs: Programs): Promise<Engine> {
  // The toolbar would keep the window wider than a phone.
  const settings = join(programs.home, '.config/gtk-3.0');
  mkdirSync(settings, { recursive: true });
  writeFileSync(join(settings, 'gtk.css'), '* { min-width: 0; margin: 0; padding: 0 }');

  programs.start('Xvfb', [
    '-displayfd',
    '1',
    '-nolisten',
    'tcp',
    '-screen',
    '0',
    `1280x${TALLEST + 2 * TOOLBAR}x24`,
  ]);
  const port = await freePort();
  programs.start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    DISPLAY: `:${await programs.printed(/^(\d+)\n/m)}`,
    // There is no desktop, and so no screen reader to look for.
    NO_AT_BRIDGE: '1',
  });
  const address = `http://127.0.0.1:${port}`;
  await until(() => fetch(`${address}/status`).catch(() => undefined));
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(address)
    .forBrowser('MiniBrowser')
    .build();

  async function resize(wanted: number): Promise<void> {
    const height = Math.min(wanted, TALLEST);
    await driver
      .manage()
      .window()
      .setRect({ width: PHONE.width, height: height + TOOLBAR });
    // The page learns of it later.
    await until(
      async () =>
        Math.abs((await driver.executeScript<number>('return innerHeight')) - height) < TOOLBAR,
    );
  }

  await resize(PHONE.height);
  return {
    pointerType: 'mouse',
    open: (url) => driver.get(url),
    evaluate: (expression) => driver.executeScript(`return ${expression}`),
    perform: (source) =>
      driver.execute(new Command(Name.ACTIONS).setParameter('actions', [source])),
    screenshot: async () => {
      // Only the window is photographed.
      await resize(await driver.executeScript('return document.documentElement.scrollHeight'));
      return driver.takeScreenshot().finally(() => resize(PHONE.height));
    },
  };
}
