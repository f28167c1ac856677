import type { ReactNode } from 'react';
import { Route, Routes, useLocation } from 'react-router';
import { NetworkBanner } from '../chain/network-banner.tsx';
import { ChainProvider } from '../chain/provider.tsx';
import type { Config } from '../client/config.ts';
import { DeploymentBanners } from '../features/admin/deployment-banners.tsx';
import { WalletProvider } from '../wallet/provider.tsx';
import { SandboxBar } from '../wallet/sandbox-bar.tsx';
import { WalletBanner } from '../wallet/wallet-banner.tsx';
import { WalletMenu } from '../wallet/wallet-menu.tsx';
import { ErrorBoundary } from './error-boundary.tsx';
import { Frame } from './frame/frame.tsx';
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
        </WalletProvider>
      </ChainProvider>
    </ErrorBoundary>
  );
}
