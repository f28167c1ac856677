// The client comes first, so that a page's first reads are answered while React is still on its way.
import '#app/polyfills.ts';
import '#ui/styles/base.css';
import { startFirstReads } from '#app/first-reads.ts';
import { type Connected, connect } from '#chain/connect.ts';
import { loadConfig } from '#client/config.ts';
import { sitePath, siteUrl } from '#ui/site-path.ts';

async function startChain(path: string): Promise<Connected> {
  // `index.html` has already asked for it.
  const connected = connect(await loadConfig(siteUrl('/config.json')));
  startFirstReads(connected, path);
  return connected;
}

async function start(container: HTMLElement): Promise<void> {
  const path = location.pathname.slice(sitePath('').length - 1);
  const connecting = startChain(path);
  // Not from the page, where it would hold up this script, nor with the first text, which is late.
  document.fonts.load('1em "Inter Basic"').catch(() => undefined);
  // The app is already downloading. Running it first would delay the reads; it shows any failure.
  await connecting.catch(() => undefined);
  const app = await import('#app/render.tsx').catch(() => undefined);
  if (app) return app.render(container, path, connecting);
  container.remove();
  document.getElementById('not-loaded')?.removeAttribute('hidden');
}

// browser-check.js takes it away in a browser that is too old.
const container = document.getElementById('root');
if (container) void start(container);
