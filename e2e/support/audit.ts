// The checks that every view must pass, whatever it is for.
import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { DESKTOP, nextFrame, PHONE, showAs } from './browser.ts';

/** The only rules whose answer depends on the theme. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

type Finding = Awaited<ReturnType<AxeBuilder['analyze']>>['violations'][number]['nodes'][number];

/** Any control is partly under a pinned bar at some scroll position, and axe then calls it too small. */
function isPassingUnderBar(page: Page, { target, any }: Finding): Promise<boolean> {
  const neighbours = any.flatMap(({ relatedNodes = [] }) =>
    relatedNodes.map((each) => each.target),
  );
  return page.evaluate(
    ([own, ...others]) => {
      const barOf = (part: Element | null): Element | null =>
        !part || /sticky|fixed/.test(getComputedStyle(part).position)
          ? part
          : barOf(part.parentElement);
      const ownBar = barOf(document.querySelector(own!));
      return others.some((other) => barOf(document.querySelector(other)) !== ownBar);
    },
    [target, ...neighbours].map(String),
  );
}

async function axeViolations(
  page: Page,
  options: Parameters<AxeBuilder['options']>[0],
): Promise<string[]> {
  // Two savings of most of a second each: axe is parsed once for each document, and the app has
  // no frames, for which the default mode opens another tab.
  const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
  const { violations } = await new AxeBuilder({ page, axeSource })
    .setLegacyMode()
    .options({ resultTypes: ['violations'], ...options })
    .analyze();
  const found: string[] = [];
  for (const { id, nodes } of violations) {
    for (const node of nodes) {
      if (id === 'target-size' && (await isPassingUnderBar(page, node))) continue;
      found.push(`${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`);
    }
  }
  return found;
}

/** The page itself, and any part with a scroll bar of its own but the row of categories, which is swiped. */
export async function expectNoSidewaysScroll(page: Page, view: string): Promise<void> {
  await page.setViewportSize(PHONE);
  await nextFrame(page);
  const scrollers = await page.evaluate(() =>
    [...document.querySelectorAll('html, div, section, ul, ol')]
      .filter((part) => part.scrollWidth > part.clientWidth && part.ariaLabel !== 'Category')
      .filter((part) => /auto|scroll/.test(getComputedStyle(part).overflowX))
      .map((part) => `${part.tagName}.${part.className} is ${part.scrollWidth} px wide`),
  );
  expect.soft(scrollers, `${view} at ${PHONE.width} px`).toEqual([]);
}

/** Runs axe on a light desktop and a dark phone, and checks that the phone needs no sideways scroll. */
export async function audit(page: Page, view: string): Promise<void> {
  await showAs(page, DESKTOP, 'light');
  expect.soft(await axeViolations(page, { runOnly: COLOUR_RULES }), `${view}, light`).toEqual([]);
  const everyRule = { rules: { 'target-size': { enabled: true } } };
  await showAs(page, PHONE, 'dark');
  expect.soft(await axeViolations(page, everyRule), `${view}, dark`).toEqual([]);
  await expectNoSidewaysScroll(page, view);
}

interface LayoutShift {
  value: number;
  sources: { node: Node | null }[];
}

/** Under this, only a word has moved aside for a figure. The web's own mark for "good" is 0.1. */
const MOST_SHIFT = 0.02;

/**
 * Hands the page its data one reply to a frame, as a slow network would, and records what moves.
 * Returns the check for the document that is open.
 */
export async function watchLayout(page: Page): Promise<(view: string) => Promise<void>> {
  let turn = Promise.resolve();
  await page.route(/\/(rpc$|indexer\/)/, async (route) => {
    turn = turn.then(() => nextFrame(page).catch(() => {}));
    await turn;
    await route.fallback();
  });
  await page.addInitScript(() => {
    const shifts: { value: number; moved: string }[] = [];
    Reflect.set(window, 'layoutShifts', shifts);
    new PerformanceObserver((list) => {
      for (const { value, sources } of list.getEntries() as unknown as LayoutShift[]) {
        const moved = sources.map(({ node }) => node?.textContent?.slice(0, 40)).join(' | ');
        shifts.push({ value, moved });
      }
    }).observe({ type: 'layout-shift', buffered: true });
  });
  return async (view) => {
    await nextFrame(page);
    const shifts: { value: number }[] = await page.evaluate(() =>
      Reflect.get(window, 'layoutShifts'),
    );
    const total = shifts.reduce((sum, { value }) => sum + value, 0);
    expect.soft(total, `${view} moved: ${JSON.stringify(shifts)}`).toBeLessThan(MOST_SHIFT);
  };
}
