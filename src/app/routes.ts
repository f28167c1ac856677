import { matchPath } from 'react-router';
import { onDemand, type OnDemandPage } from './on-demand.tsx';

/** By path, a fixed one before a pattern that would also match it. */
export const ROUTES: Record<string, OnDemandPage> = {
  '/': onDemand(async () => (await import('./pages/home/home-page.tsx')).HomePage),
  '/markets': onDemand(
    async () => (await import('#features/markets/pages/markets-page.tsx')).MarketsPage,
  ),
  '/markets/new': onDemand(
    async () => (await import('#features/markets/pages/new-market-page.tsx')).NewMarketPage,
  ),
  '/markets/:id': onDemand(
    async () => (await import('#features/markets/pages/market-page.tsx')).MarketPage,
  ),
  '/leaderboard': onDemand(
    async () => (await import('#features/markets/pages/leaderboard-page.tsx')).LeaderboardPage,
  ),
  '/commitments': onDemand(
    async () => (await import('#features/commitments/pages/commitments-page.tsx')).CommitmentsPage,
  ),
  '/commitments/:id': onDemand(
    async () => (await import('#features/commitments/pages/commitment-page.tsx')).CommitmentPage,
  ),
  '/creators': onDemand(
    async () => (await import('#features/keys/pages/creators-page.tsx')).CreatorsPage,
  ),
  '/creators/launch-keys': onDemand(
    async () => (await import('#features/keys/pages/launch-page.tsx')).LaunchPage,
  ),
  '/creators/:handle': onDemand(
    async () => (await import('./pages/creator-page.tsx')).CreatorWithPoolsPage,
  ),
  '/creators/:handle/manage': onDemand(
    async () => (await import('#features/keys/pages/manage-page.tsx')).ManagePage,
  ),
  '/portfolio': onDemand(
    async () => (await import('./pages/portfolio/portfolio-page.tsx')).PortfolioPage,
  ),
  '/needs-you': onDemand(
    async () => (await import('./pages/needs-you/needs-you-page.tsx')).NeedsYouPage,
  ),
  '/limits': onDemand(
    async () => (await import('#features/limits/pages/limits-page.tsx')).LimitsPage,
  ),
  '/u/:who': onDemand(async () => (await import('./pages/profile/profile-page.tsx')).ProfilePage),
  '/prices': onDemand(
    async () => (await import('#features/prices/pages/prices-page.tsx')).PricesPage,
  ),
  '/activity': onDemand(
    async () => (await import('#features/activity/pages/activity-page.tsx')).ActivityPage,
  ),
  '/sign': onDemand(async () => (await import('#features/sign/pages/sign-page.tsx')).SignPage),
  '/admin': onDemand(async () => (await import('./pages/admin-page.tsx')).AdminPage),
};

export async function preloadRoute(pathname: string): Promise<void> {
  const route = Object.entries(ROUTES).find(([path]) => matchPath(path, pathname));
  await route?.[1].preload();
}
