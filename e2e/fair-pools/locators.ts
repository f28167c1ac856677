import type { Locator, Page } from '@playwright/test';

export const button = (page: Page, name: string): Locator =>
  page.getByRole('main').getByRole('button', { name, exact: true });

export const card = (page: Page, title: string): Locator =>
  page.locator('section', { has: page.getByRole('heading', { name: title, exact: true }) }).last();

export const pick = (page: Page, outcome: string): Promise<void> =>
  page.getByRole('radio', { name: new RegExp(`^${outcome}`) }).check();

/** For a date and time field. The tests' browser is on UTC. */
export const typedTime = (time: bigint): string =>
  new Date(Number(time) * 1000).toISOString().slice(0, 16);
