import type { ReactNode } from 'react';
import { Route, Routes, useLocation } from 'react-router';
import { ChainProvider } from '#chain/provider.tsx';
import { NetworkBanner } from '#chain/views/network-banner.tsx';
import type { Config } from '#client/config.ts';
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
        {Object.entries(ROUTES).map(([path, { Component }]) => (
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

/** Everything that needs the Stellar SDK starts here, after the first paint. */
export function App({ config }: { config: Config }): ReactNode {
  return (
    <ErrorBoundary
      fallback={(error) => (
        <Frame>
          <FailurePage error={error} />
        </Frame>
      )}
    >
      <ChainProvider config={config}>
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
