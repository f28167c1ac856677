import '#app/polyfills.ts';
import '#ui/styles/base.css';
import { StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { Frame } from '#app/frame/frame.tsx';
import { PageSkeleton } from '#app/frame/page-skeleton.tsx';
import { FailurePage } from '#app/pages/failure-page.tsx';
import { restoreKeptInput } from '#app/reload/kept-input.ts';
import { watchForMissingCode } from '#app/reload/missing-code.ts';
import { ReloadNotice } from '#app/reload/reload-notice.tsx';
import { preloadRoute } from '#app/routes.ts';
import { tolerateTranslation } from '#app/translation/tolerate-translation.ts';
import { sitePath } from '#ui/site-path.ts';

function start(container: HTMLElement): void {
  tolerateTranslation();
  watchForMissingCode();
  restoreKeptInput();
  const root = createRoot(container);
  const base = sitePath('');

  function show(content: ReactNode): void {
    // Without transitions, a control whose value lives in the URL answers in the same frame.
    root.render(
      <StrictMode>
        <BrowserRouter basename={base} useTransitions={false}>
          <ReloadNotice />
          {content}
        </BrowserRouter>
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
    import('#app/load-app.tsx').then(({ loadApp }) => loadApp()),
    preloadRoute(location.pathname.slice(base.length - 1)),
  ]).then(
    ([app]) => show(app),
    (error: unknown) =>
      show(
        <Frame>
          <FailurePage error={error} />
        </Frame>,
      ),
  );
}

// browser-check.js takes it away in a browser that is too old.
const container = document.getElementById('root');
if (container) start(container);
