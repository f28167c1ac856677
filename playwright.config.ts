import { defineConfig } from '@playwright/test';
import { launchOptions } from '#e2e/support/browser.ts';

export default defineConfig<{ indexer: boolean }>({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  globalSetup: './e2e/support/global-setup.ts',
  forbidOnly: process.env.CI !== undefined,
  retries: 0,
  // A worker's browser and sandbox take turns, so it keeps about one core busy.
  workers: 2,
  reporter: 'list',
  // Guards against hangs only: no test asserts on speed.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    launchOptions,
    actionTimeout: 20_000,
    locale: 'en-US',
    timezoneId: 'UTC',
    reducedMotion: 'reduce',
    screenshot: 'only-on-failure',
  },
  projects: [
    { name: 'full', use: { indexer: true } },
    { name: 'no-indexer', use: { indexer: false }, grep: /@money/ },
  ],
});
