import type { ReactNode } from 'react';
import { Route, Routes, useLocation } from 'react-router';
import type { Config } from '../client/config.ts';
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

export function App(_props: { config: Config }): ReactNode {
  return (
    <ErrorBoundary
      fallback={(error) => (
        <Frame>
          <FailurePage error={error} />
        </Frame>
      )}
    >
      <Frame>
        <CurrentPage />
      </Frame>
    </ErrorBoundary>
  );
}
