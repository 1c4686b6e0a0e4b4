import { defineConfig } from '@playwright/test';

// Only the runner is Playwright's. It cannot drive a WebKit or a Firefox that it has not built.
export default defineConfig({
  testMatch: 'whole-session.ts',
  outputDir: '../../test-results',
  reporter: 'list',
  forbidOnly: true,
  workers: 1,
  // Limits that end a hang.
  timeout: 600_000,
  expect: { timeout: 60_000 },
});
