import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import type { Connected } from '#chain/connect.ts';
import { sitePath } from '#ui/site-path.ts';
import { App, Stopped } from './app.tsx';
import { restoreKeptInput } from './reload/kept-input.ts';
import { watchForMissingCode } from './reload/missing-code.ts';
import { ReloadNotice } from './reload/reload-notice.tsx';
import { preloadRoute } from './routes.ts';
import { tolerateTranslation } from './translation/tolerate-translation.ts';

/** Replaces the logo in `container`, once the config and the code of the page at `path` are here. */
export async function render(
  container: HTMLElement,
  path: string,
  connecting: Promise<Connected>,
): Promise<void> {
  tolerateTranslation();
  watchForMissingCode();
  restoreKeptInput();
  const content = await Promise.all([connecting, preloadRoute(path)]).then(
    ([connected]) => <App connected={connected} />,
    (error: unknown) => <Stopped error={error} />,
  );
  // Without transitions, a control whose value lives in the URL answers in the same frame.
  createRoot(container).render(
    <StrictMode>
      <BrowserRouter basename={sitePath('')} useTransitions={false}>
        <ReloadNotice />
        {content}
      </BrowserRouter>
    </StrictMode>,
  );
}
