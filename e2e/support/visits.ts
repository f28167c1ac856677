// A visit to every route, with demo data, for the checks that all pages must pass.
import type { Locator } from '@playwright/test';
import { readOwnerCommitments } from '#client/commitments/reads.ts';
import type { World } from '#testing/world.ts';
import type { AppDriver } from './app-driver.ts';

interface Visit {
  /** `:commitment` stands for the visitor's latest. */
  path: string;
  /** user1, unless given. */
  as?: 'user2';
  /** What someone comes to the page to press. */
  action: (main: Locator) => Locator;
}

const button = (name: RegExp) => (main: Locator) => main.getByRole('button', { name });
const link = (name: RegExp) => (main: Locator) => main.getByRole('link', { name });
const firstCard = (main: Locator) => main.getByRole('article').getByRole('link');

/** In the demo, user1 is @night_shift and pool 7 is open. */
export const VISITS: Record<string, Visit> = {
  '/': { path: '/', action: firstCard },
  '/creators': { path: '/creators', action: firstCard },
  '/creators/launch-keys': {
    path: '/creators/launch-keys',
    as: 'user2',
    action: button(/^Launch/),
  },
  '/creators/:handle': { path: '/creators/tide_tables', action: button(/^Buy/) },
  '/creators/:handle/manage': { path: '/creators/night_shift/manage', action: button(/^Withdraw/) },
  '/markets': { path: '/markets', action: firstCard },
  '/markets/new': { path: '/markets/new', action: button(/^Create pool/) },
  '/markets/:id': { path: '/markets/7', action: button(/^Stake/) },
  '/commitments': { path: '/commitments', action: button(/^Commit/) },
  '/commitments/:id': {
    path: '/commitments/:commitment',
    action: (main) => button(/^Settle/)(main).or(main.getByText(/^Unlocks in/)),
  },
  '/portfolio': { path: '/portfolio', action: link(/^Claim$/) },
  '/needs-you': { path: '/needs-you', action: link(/^(Review|Claim)$/) },
  '/limits': { path: '/limits', action: (main) => main.getByRole('textbox') },
  '/leaderboard': {
    path: '/leaderboard',
    action: (main) => main.getByRole('row').getByRole('link'),
  },
  '/u/:who': { path: '/u/night_shift', action: link(/^Buy keys/) },
  '/prices': { path: '/prices', action: (main) => main.getByRole('radio') },
  '/activity': { path: '/activity', action: button(/CSV/) },
  '/sign': { path: '/sign', action: (main) => main.getByRole('textbox') },
  '/admin': { path: '/admin', action: (main) => main.getByRole('tab') },
};

export async function openVisit(app: AppDriver, world: World, visit: Visit): Promise<void> {
  const account = world.accounts[visit.as ?? 'user1'];
  let { path } = visit;
  if (path.includes(':commitment')) {
    const { items } = await readOwnerCommitments(world.chain, account.address);
    path = path.replace(':commitment', items.at(-1)!.commitment_id);
  }
  await app.open(path, account);
  await app.loaded();
}
