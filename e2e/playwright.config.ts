import { defineConfig } from '@playwright/test';
import { launchOptions } from './support/browser.ts';

export default defineConfig({
  outputDir: '../test-results',
  reporter: 'list',
  forbidOnly: true,
  fullyParallel: true,
  // One more than two cores can run, since a test often waits.
  workers: 3,
  // Limits that end a hang. Speed is the benchmark's business.
  timeout: 420_000,
  expect: { timeout: 30_000 },
  use: {
    locale: 'en-GB',
    actionTimeout: 30_000,
    // No page lives long enough to repay an optimising compiler or an emulated graphics card.
    launchOptions: await launchOptions('--js-flags=--no-opt --no-maglev', '--disable-gpu'),
  },
});
