import type { Page } from '@playwright/test';
import { findBrowser } from '../../scripts/browser.ts';

export const launchOptions = {
  executablePath: findBrowser(),
  args: ['--disable-background-networking'],
};

export const PHONE = { width: 360, height: 740 };
export const DESKTOP = { width: 1280, height: 800 };

/** Waits until the page has its heading and no placeholder is left on it. */
export async function waitUntilLoaded(page: Page): Promise<void> {
  await page.waitForFunction(
    () => document.querySelector('h1') && !document.querySelector('[data-loading]'),
  );
}
