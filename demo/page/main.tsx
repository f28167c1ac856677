// Runs before src/main.tsx. The app then starts as on any host, and waits for its config.
import '#app/polyfills.ts';
import '#ui/styles/base.css';
import { createRoot } from 'react-dom/client';
import { sitePath, siteUrl } from '#ui/site-path.ts';
import { answerLocally } from '../local-fetch.ts';
import { askChain, chain } from './chain.ts';
import { Curtain, Unsupported } from './curtain.tsx';
import { findLacking } from './needs.ts';
import { forgetOtherChains } from './records.ts';

/** A file server sends `/markets/3` on to its folder, `/markets/3/`. */
function dropTrailingSlash(): void {
  const { pathname, search, hash } = location;
  if (pathname === sitePath('') || !pathname.endsWith('/')) return;
  history.replaceState(history.state, '', pathname.slice(0, -1) + search + hash);
}

async function keepDeepLinks(): Promise<void> {
  try {
    await navigator.serviceWorker.register(sitePath('deep-links.js'));
  } catch {
    // On a plain host, a reload then finds only the addresses that were known at the build.
  }
}

function followChain(app: HTMLElement): void {
  let shownChainId: string | undefined;
  chain.status.subscribe(() => {
    const status = chain.status.get();
    app.inert = status.phase === 'failed' || status.phase === 'outdated';
    if (status.phase !== 'ready' || status.chainId === shownChainId) return;
    // All that this page holds is of the chain before, and its address may name nothing on this one.
    if (shownChainId) return location.assign(sitePath(''));
    shownChainId = status.chainId;
    forgetOtherChains(shownChainId);
    void keepDeepLinks();
  });
}

function start(app: HTMLElement): void {
  const curtain = createRoot(document.body.appendChild(document.createElement('div')));
  const lacking = findLacking();
  if (lacking.length > 0) {
    app.remove();
    return curtain.render(<Unsupported lacking={lacking} />);
  }
  dropTrailingSlash();
  answerLocally(siteUrl('/'), askChain);
  followChain(app);
  chain.connect();
  curtain.render(<Curtain />);
}

// browser-check.js takes it away in a browser that is too old.
const container = document.getElementById('root');
if (container) start(container);
