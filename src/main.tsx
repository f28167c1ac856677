import '#ui/styles/base.css';
import { StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { Frame } from '#app/frame/frame.tsx';
import { PageSkeleton } from '#app/frame/page-skeleton.tsx';
import { FailurePage } from '#app/pages/failure-page.tsx';
import { preloadRoute } from '#app/routes.ts';
import { loadConfig } from '#client/config.ts';

const root = createRoot(document.getElementById('root') ?? document.body);

function show(content: ReactNode): void {
  // Without transitions, a control whose value lives in the URL answers in the same frame.
  root.render(
    <StrictMode>
      <BrowserRouter useTransitions={false}>{content}</BrowserRouter>
    </StrictMode>,
  );
}

// The frame is painted first. The Stellar SDK, the page and the config then load side by side.
show(
  <Frame>
    <PageSkeleton />
  </Frame>,
);
Promise.all([
  loadConfig(new URL('/config.json', location.href)),
  import('#app/app.tsx'),
  preloadRoute(location.pathname),
]).then(
  ([config, { App }]) => show(<App config={config} />),
  (error: unknown) =>
    show(
      <Frame>
        <FailurePage error={error} />
      </Frame>,
    ),
);
