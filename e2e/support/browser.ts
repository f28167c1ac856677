import type { Page, ViewportSize } from '@playwright/test';
import { findBrowser } from '#scripts/browser.ts';

export const launchOptions = {
  executablePath: findBrowser(),
  args: ['--disable-background-networking'],
};

export const PHONE = { width: 360, height: 740 };
export const DESKTOP = { width: 1280, height: 800 };

/** Waits until the page has its heading and no placeholder is left on it. */
export async function waitUntilLoaded(page: Page): Promise<void> {
  // index.html has hidden headings of its own, before the app has started.
  await page.waitForFunction(
    () => document.querySelector('h1:not([hidden] *)') && !document.querySelector('[data-loading]'),
  );
}

/** Resolves once what is in the document now has been painted. */
export async function nextFrame(page: Page): Promise<void> {
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
}

export async function showAs(
  page: Page,
  size: ViewportSize,
  colorScheme: 'light' | 'dark',
): Promise<void> {
  await page.setViewportSize(size);
  await page.emulateMedia({ colorScheme });
  await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
  await nextFrame(page);
}

/** Scrolls to the end and back, so that what waits for the reader is loaded too. */
export async function loadWholePage(page: Page): Promise<void> {
  await waitUntilLoaded(page);
  // On every frame, since the page grows as its parts arrive.
  await page.waitForFunction(() => {
    document.querySelector('[data-waiting]')?.scrollIntoView();
    return !document.querySelector('[data-waiting], [data-loading]');
  });
  await page.evaluate(() => scrollTo(0, 0));
}

/** A headless browser hides no tab, so the page is told what a browser would tell it. */
export function setHidden(page: Page, value: boolean): Promise<void> {
  return page.evaluate((isHidden) => {
    Object.defineProperty(document, 'hidden', { value: isHidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, value);
}
