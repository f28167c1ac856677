import type { ReactNode } from 'react';
import { Route, Routes, useLocation } from 'react-router';
import type { Connected } from '#chain/connect.ts';
import { ChainProvider } from '#chain/provider.tsx';
import { NetworkBanner } from '#chain/views/network-banner.tsx';
import { DeploymentBanners } from '#features/admin/sections/deployment-banners.tsx';
import { SandboxBar } from '#features/sandbox/sections/sandbox-bar.tsx';
import { WalletBanner } from '#wallet/connection/wallet-banner.tsx';
import { WalletMenu } from '#wallet/connection/wallet-menu.tsx';
import { WalletProvider } from '#wallet/provider.tsx';
import { ErrorBoundary } from './error-boundary.tsx';
import { Frame } from './frame/frame.tsx';
import { StartAttendant } from './needs/start-attendant.tsx';
import { FailurePage } from './pages/failure-page.tsx';
import { NotFoundPage } from './pages/not-found-page.tsx';
import { ROUTES } from './routes.ts';

function CurrentPage(): ReactNode {
  const { pathname } = useLocation();
  // The key gives each page a fresh start: an amount typed for one pool never shows on the next.
  return (
    <ErrorBoundary key={pathname} fallback={(error) => <FailurePage error={error} />}>
      <Routes>
        {Object.entries(ROUTES).map(([path, Component]) => (
          <Route key={path} path={path} Component={Component} />
        ))}
        <Route path="*" Component={NotFoundPage} />
      </Routes>
    </ErrorBoundary>
  );
}

function Banners(): ReactNode {
  return (
    <>
      <SandboxBar />
      <NetworkBanner />
      <WalletBanner />
      <DeploymentBanners />
    </>
  );
}

/** In place of the app, when it cannot start or go on. */
export function Stopped({ error }: { error: unknown }): ReactNode {
  return (
    <Frame>
      <FailurePage error={error} />
    </Frame>
  );
}

export function App({ connected }: { connected: Connected }): ReactNode {
  return (
    <ErrorBoundary fallback={(error) => <Stopped error={error} />}>
      <ChainProvider connected={connected}>
        <WalletProvider>
          <Frame wallet={<WalletMenu />} banners={<Banners />}>
            <CurrentPage />
          </Frame>
          <StartAttendant />
        </WalletProvider>
      </ChainProvider>
    </ErrorBoundary>
  );
}
