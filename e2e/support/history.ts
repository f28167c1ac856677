// For the tests of pages that list what the indexer knows.
import type { Locator, Page } from '@playwright/test';

/** The indexer's queries, as a pattern for `page.route`. */
export const INDEXER = '**/indexer/v1/**';

export const rowsOf = (page: Page, name: string): Locator =>
  page.getByRole('table', { name, exact: true }).locator('tbody').getByRole('row');
